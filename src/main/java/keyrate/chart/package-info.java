/** Shows a figure as live ChartFX charts. */
package keyrate.chart;

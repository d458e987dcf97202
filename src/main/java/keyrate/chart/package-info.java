/** Shows a figure as live ChartFX charts, or draws it as an image. */
package keyrate.chart;

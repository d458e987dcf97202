/** Background work: the pool, values that follow the scenario, and the queue of files. Internal. */
package keyrate.ui.task;

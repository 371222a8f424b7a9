package org.wearbench.plants.simulation;

import org.wearbench.plants.plan.JobTime;

/**
 * A stock in one history.
 *
 * @param index its place among the plan's stocks, or -1 for the spares of tasks that name none
 * @param shelf the spares on the shelf
 */
record SimulatedStock(int index, JobQueue queue, JobTime leadTime, TimeIntegral shelf) {}

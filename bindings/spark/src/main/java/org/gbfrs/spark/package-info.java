/** Feature selection as a stage of a Spark ML pipeline; see {@link GbfrsSelector}. */
package org.gbfrs.spark;

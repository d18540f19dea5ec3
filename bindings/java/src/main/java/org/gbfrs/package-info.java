/**
 * Picks the few columns of a table that predict its class, even when many labels are wrong.
 *
 * <pre>{@code
 * try (Dataset wine = Dataset.read(Path.of("wine.csv"), new ReadOptions().label("class"))) {
 *   Selection selection = new Selector().seed(1).select(wine);
 *   System.out.println(selection.names());
 * }
 * }</pre>
 *
 * <p>{@link org.gbfrs.Dataset}, {@link org.gbfrs.Balls} and {@link org.gbfrs.Summary} hold native
 * memory and are to be closed. Options and results are plain values, which Java and Kryo can
 * serialize. Everything but a {@link org.gbfrs.DatasetBuilder} can be shared among threads.
 * Indices count from 0, and a feature's index is its place among the columns, the label not
 * counted. No argument may be null unless its description says so.
 *
 * <p>A call fails with a {@link org.gbfrs.GbfrsException} for a bad option, bad data or lack of
 * memory, an {@link java.lang.IllegalArgumentException} for a bad index or lengths that disagree,
 * an {@link java.lang.IllegalStateException} after {@code close}, and a {@link
 * java.util.concurrent.CancellationException} when its thread is interrupted.
 *
 * @serial exclude
 */
package org.gbfrs;

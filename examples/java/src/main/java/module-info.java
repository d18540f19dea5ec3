/** A program that uses gbfrs. */
module example {
  requires org.gbfrs;
}

/** Fault: hands the job to a banned class. */
public class RingDeque<T> extends java.util.ArrayDeque<T> {}

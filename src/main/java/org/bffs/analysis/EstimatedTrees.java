package org.bffs.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bffs.estimate.Estimator;
import org.bffs.input.Sequence;
import org.bffs.input.SequenceSample;
import org.bffs.io.InputException;
import org.bffs.io.UserText;
import org.bffs.support.Workers;
import org.bffs.tree.Member;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/**
 * The trees of one sample after another. Threads work a few batches ahead of the reader, across the
 * samples' borders, so neither many small samples nor a huge one leave them idle or fill the
 * memory.
 */
final class EstimatedTrees implements AutoCloseable {
  private static final int BATCH_LETTERS = 20_000;

  private final TreeSpace.Context space;
  private final Iterator<SequenceSample> samples;
  private final Deque<Member> ready = new ArrayDeque<>();
  private final Queue<Estimator> idleEstimators = new ConcurrentLinkedQueue<>();
  private final Workers<List<Member>> workers;
  private Iterator<Sequence> sequences = Collections.emptyIterator();

  EstimatedTrees(List<SequenceSample> samples, TreeSpace.Context space, int threads) {
    this.space = space;
    this.samples = samples.iterator();
    this.workers = new Workers<>(threads, ready::addAll);
  }

  /** The next so many trees, to be gone through once; the observer sees each as it passes. */
  Iterable<Member> next(int count, Consumer<Member> observer) {
    return () -> Stream.generate(this::nextMember).limit(count).peek(observer).iterator();
  }

  @Override
  public void close() {
    workers.close();
  }

  private Member nextMember() {
    while (ready.isEmpty() && hasSequence()) {
      List<Sequence> batch = new ArrayList<>();
      for (int letters = 0; letters < BATCH_LETTERS && hasSequence(); ) {
        Sequence sequence = sequences.next();
        batch.add(sequence);
        letters += sequence.letters().length();
      }
      workers.submit(() -> estimate(batch));
    }
    if (ready.isEmpty()) {
      workers.finish();
    }
    return ready.remove();
  }

  private boolean hasSequence() {
    while (!sequences.hasNext() && samples.hasNext()) {
      sequences = samples.next().sequences();
    }
    return sequences.hasNext();
  }

  private List<Member> estimate(List<Sequence> batch) {
    Estimator idle = idleEstimators.poll();
    Estimator estimator = idle == null ? Estimator.of(space) : idle;
    List<Member> members = new ArrayList<>(batch.size());
    for (Sequence sequence : batch) {
      try {
        String letters = space.oriented(sequence.letters());
        members.add(new Member(sequence.id(), estimator.estimate(letters), letters));
      } catch (Tree.TooLargeException e) {
        throw new InputException(
            "the sequence " + UserText.quote(sequence.id()) + ": " + e.getMessage());
      }
    }
    idleEstimators.add(estimator);
    return members;
  }
}

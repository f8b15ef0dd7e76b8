// The Java twin of play/step.ts. It is the same in every plugin.
import { LIMITS } from '../../../../core/limits.ts';

export const SESSION_CODE = `import com.framework.RSFramework;
import com.framework.resource.RSResource;
import com.framework.tick.RSTick;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Runs the handlers, timers and resources of one player. It lasts while any of them is under way. */
final class Session {
    record Timer(long delay, BiPredicate<Object, Integer> stopsIf, ObjIntConsumer<Object> actions) {}

    private static final class Running {
        Timer timer;
        int count;
        long delay;
        long due;
    }

    private static final class Runaway extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final int MOST_DEPTH = ${LIMITS.nesting};
    private static final int MOST_STEPS = ${LIMITS.silentSteps};

    // Events come on any thread. The lock is fair because the tick thread asks for it without a pause.
    private static final Lock LOCK = new ReentrantLock(true);
    private static final Map<Object, Session> ALL = new IdentityHashMap<>();

    private final Object player;
    /** In the order in which they were started. */
    private final Map<Timer, Running> timers = new LinkedHashMap<>();
    private final Queue<Runnable> loaded = new ConcurrentLinkedQueue<>();
    private int loading;
    /** Stands still during a turn, so that timers keep their order however long the actions take. */
    private long now;
    private int depth;
    private int steps;
    private boolean isInTurn;
    private boolean hasRunAway;
    private boolean hasLeft;

    private Session(Object player) {
        this.player = player;
    }

    /** One tick serves all timers: the engine's list of ticks grows with every start, and is not safe across threads. */
    static void startClock() {
        RSTick.of(tick -> locked(() -> {
            for (Session session : List.copyOf(ALL.values())) session.turn(session::advance);
        })).start();
    }

    static void handle(Object player, Runnable... handlers) {
        locked(() -> {
            Session session = ALL.computeIfAbsent(player, Session::new);
            if (session.isInTurn) {
                session.dispatch(handlers);
            } else {
                session.now = clock();
                session.steps = 0;
                session.turn(() -> session.dispatch(handlers));
            }
        });
    }

    static void end(Object player) {
        locked(() -> {
            Session session = ALL.get(player);
            if (session == null) return;
            session.hasLeft = true;
            if (!session.isInTurn) ALL.remove(player);
        });
    }

    static void post(Object player, Object event) {
        postHere(player, () -> RSFramework.post(event));
    }

    static void postHere(Object player, Runnable posting) {
        posting.run();
        if (ALL.get(player).hasRunAway) throw new Runaway();
    }

    static void start(Object player, Timer timer) {
        Session session = ALL.get(player);
        Running old = session.timers.get(timer);
        if (old != null && !session.hasEnded(old)) return;
        session.timers.remove(timer);
        Running running = new Running();
        running.timer = timer;
        running.delay = timer.delay();
        running.due = session.now + running.delay;
        if (!session.hasEnded(running)) session.timers.put(timer, running);
    }

    static void stop(Object player, Timer timer) {
        ALL.get(player).timers.remove(timer);
    }

    /** Keeps the stop condition, which the engine's own way of restarting erases. */
    static void startOver(Object player, Timer timer) {
        Session session = ALL.get(player);
        Running running = session.timers.get(timer);
        if (running == null) return;
        running.count = 0;
        running.due = session.now + running.delay;
    }

    static void setDelay(Object player, Timer timer, int delay) {
        Running running = ALL.get(player).timers.get(timer);
        if (running != null) running.delay = Math.max(1, delay);
    }

    /** Reads on the resource thread, and hands the text over on the tick thread. */
    static void load(Object player, String path, Consumer<String> whenLoaded) {
        Session session = ALL.get(player);
        session.loading++;
        new RSResource<String>() {
            @Override
            public String load() {
                try {
                    return new String(Files.readAllBytes(Path.of(path)), StandardCharsets.UTF_8);
                } catch (Exception failure) {
                    failure.printStackTrace();
                    return null;
                }
            }

            @Override
            public void finish(String content) {
                session.loaded.add(() -> {
                    if (content != null) whenLoaded.accept(content);
                });
            }
        }.queue();
    }

    private void turn(Runnable work) {
        if (hasLeft) return;
        isInTurn = true;
        guarded(work);
        timers.values().removeIf(this::hasEnded);
        isInTurn = false;
        if (hasRunAway) System.err.println("Events or timers ran away, so all timers of " + player + " were stopped.");
        if (hasRunAway || hasLeft || timers.isEmpty() && loading == 0) ALL.remove(player, this);
    }

    /** Does one thing at most, so that the ticks of the game get their turn. */
    private void advance() {
        Runnable finished = loaded.poll();
        if (finished != null) {
            loading--;
            now = clock();
            finished.run();
            return;
        }
        Running next = null;
        for (Running running : timers.values()) {
            if (next == null || running.due < next.due) next = running;
        }
        if (next != null && next.due <= clock() && !hasEnded(next)) fire(next);
    }

    private void fire(Running running) {
        if (running.delay > 0 && running.due != now) steps = 0;
        now = running.due;
        int count = ++running.count;
        run(() -> running.timer.actions().accept(player, count));
        running.due += running.delay;
    }

    private void dispatch(Runnable[] handlers) {
        if (++depth > MOST_DEPTH) hasRunAway = true;
        for (Runnable handler : handlers) run(handler);
        depth--;
    }

    private void run(Runnable actions) {
        if (++steps > MOST_STEPS) hasRunAway = true;
        if (!hasRunAway) guarded(actions);
    }

    /** A stop condition that fails stops its timer. */
    private boolean hasEnded(Running running) {
        try {
            return running.timer.stopsIf().test(player, running.count);
        } catch (Throwable failure) {
            failure.printStackTrace();
            return true;
        }
    }

    /** A failed action ends its handler or its firing. Out of a tick, it would be tried again at once. */
    private static void guarded(Runnable actions) {
        try {
            actions.run();
        } catch (Throwable failure) {
            if (!(failure instanceof Runaway)) failure.printStackTrace();
        }
    }

    private static void locked(Runnable work) {
        LOCK.lock();
        try {
            guarded(work);
        } finally {
            LOCK.unlock();
        }
    }

    private static long clock() {
        return System.nanoTime() / 1_000_000;
    }
}
`;

package headroom.ui;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.run.files.Sample;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.system.ThreadPriorities;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.figure.QueueEntry;
import headroom.ui.widget.Banner;
import headroom.ui.workspace.Run.RunKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.input.MouseButton;
import org.testfx.robot.MouseRobot;

/**
 * Drags bars of the year's sample with the mouse, and prints how long after the pointer moves the window shows their first
 * margin and their last. The pointer jumps, so nothing is solved on the way. The sample is solved first, and its queue is
 * filled up to 1,000 requests with copies of its own.
 */
public final class DragBenchmark extends Driver {
    private static final int REQUESTS = 1000;
    private static final int[] DAYS = {4, -30};

    /** @param arguments how many bars to drag, and then {@code unsolved} to leave the sample's margins unsolved */
    public static void main(String[] arguments) {
        int status = 1;
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "drag");
            ThreadPriorities.start();
            DragBenchmark benchmark = new DragBenchmark();
            benchmark.launch(folder, Sample.YEAR.workingCopy(folder));
            benchmark.run(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20, arguments.length < 2);
            benchmark.quit();
            status = 0;
        } catch (IOException | RuntimeException | AssertionError e) {
            e.printStackTrace();
        }
        System.exit(status);
    }

    private void run(int bars, boolean solved) {
        List<Row> own = snapshot().tables().get("requests").rows();
        List<Edit> copies = IntStream.range(own.size(), REQUESTS)
                .<Edit>mapToObj(number -> new Edit.InsertRow(
                        "requests",
                        new Row(
                                        workspace().study.newKey(),
                                        own.get(number % own.size()).cells())
                                .with("id", "COPY" + number)
                                .with("ticket", "")))
                .toList();
        onFx(() -> workspace().study.apply(new Batch(Message.of("outages.request"), copies)));
        if (solved) {
            onFx(() -> workspace().runs.start(RunKind.RESERVES));
            // Solving a year may outlast one wait for the window to settle.
            do {
                sleep(1000);
            } while (!ask(workspace()::isIdle));
        }
        click("#view-outages");
        List<Double> lastMillis = new ArrayList<>();
        System.out.printf("%-8s %6s %5s %9s %8s %8s%n", "request", "hours", "days", "first ms", "all ms", "CPU ms");
        for (Row request : own.subList(0, bars)) {
            QueueEntry entry = entry(request.get("id"));
            onFx(() -> lookup("#outage").<QueueEntry>queryComboBox().setValue(entry));
            for (int days : DAYS) {
                lastMillis.add(drag(entry(request.get("id")), days));
            }
        }
        Collections.sort(lastMillis);
        System.out.printf(
                "%nOf %d drags, %d had all their margins within 1 s. Median %.0f ms, longest %.0f ms.%n",
                lastMillis.size(),
                lastMillis.stream().filter(millis -> millis <= 1000).count(),
                lastMillis.get(lastMillis.size() / 2),
                Collections.max(lastMillis));
    }

    private double drag(QueueEntry entry, int days) {
        settle();
        until(() -> Screenshots.isAnswered(this));
        settle();
        Period year = snapshot().sound().span();
        Period bar = entry.dated().span().orElseThrow();
        TableCell<?, ?> cell = ask(() -> lookup(".gantt-cell").queryAll().stream()
                .map(node -> (TableCell<?, ?>) node)
                .filter(each ->
                        each.getTableRow().isSelected() && each.getTableRow().isVisible())
                .findFirst()
                .orElseThrow());
        double hour = new Period(year.start(), bar.start()).hours() + bar.hours() / 2;
        DoubleFunction<Point2D> point =
                at -> ask(() -> cell.localToScreen(cell.getWidth() * at / year.hours(), cell.getHeight() / 2));
        Banner verdict = find("#request-verdict", Banner.class);
        Label about = find("#request-about", Label.class);
        String before = ask(about::getText);
        MouseRobot mouse = robotContext().getMouseRobot();
        mouse.move(point.apply(hour));
        mouse.press(MouseButton.PRIMARY);
        Point2D target = point.apply(hour + 24 * days);
        long cpuNanos = cpuNanos();
        long start = System.nanoTime();
        mouse.moveNoWait(target);
        onFx(() -> {});
        mouse.releaseNoWait(MouseButton.PRIMARY);
        // Looking nodes up would take a good part of a core.
        BooleanSupplier solving =
                () -> verdict.text().startsWith(Messages.text("queue.solving").split(" ", 2)[0]);
        until(() -> !about.getText().equals(before) && (verdict.text().contains(" MW") || !solving.getAsBoolean()));
        double firstMillis = (System.nanoTime() - start) / 1e6;
        until(() -> !solving.getAsBoolean());
        double allMillis = (System.nanoTime() - start) / 1e6;
        double cpuMillis = (cpuNanos() - cpuNanos) / 1e6;
        settle();
        double moved = new Period(bar.start(), entry(entry.work().id()).start().orElseThrow()).hours() / 24;
        System.out.printf(
                "%-8s %6.0f %5.0f %9.0f %8.0f %8.0f%n",
                entry.work().id(), entry.hours(), moved, firstMillis, allMillis, cpuMillis);
        return allMillis;
    }

    private QueueEntry entry(String id) {
        return new QueueEntry(OutageWork.named(snapshot().sound(), id));
    }

    private static long cpuNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }
}

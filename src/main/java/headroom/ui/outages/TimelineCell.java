package headroom.ui.outages;

import headroom.study.OutageRequest;
import headroom.study.Period;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueFigures;
import headroom.ui.outages.QueueFilter.QueueLine;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.control.TableCell;
import javafx.scene.layout.Pane;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.VLineTo;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One line of the Gantt chart: an entry's window, its preferred start, its periods of work and its lock. FX thread. */
final class TimelineCell extends TableCell<QueueLine, QueueLine> {
    static final double LINE_PIXELS = 22;

    private final TimelineColumn column;
    private final Path grid = mark("gantt-grid");
    private final Path window = mark("gantt-window");
    private final Path link = mark("gantt-link");
    private final Path preferred = mark("gantt-preferred");
    private final Path before = mark("gantt-before");
    private final Path bars = mark("gantt-bar");
    private final FontIcon lock = new FontIcon(Feather.LOCK);
    private final Pane lane = new Pane(window, grid, link, before, bars, preferred, lock);
    private final InvalidationListener repaint = source -> paint();

    TimelineCell(TimelineColumn column) {
        this.column = column;
        getStyleClass().add("gantt-cell");
        lock.setManaged(false);
        lane.setManaged(false);
        lane.setMouseTransparent(true);
        setGraphic(new Pane(lane));
        column.scale.addListener(new WeakInvalidationListener(repaint));
        column.model.held.addListener(new WeakInvalidationListener(repaint));
    }

    Optional<QueueEntry> entry() {
        return Optional.ofNullable(getItem()).flatMap(QueueLine::entry);
    }

    @Override
    protected void updateItem(@Nullable QueueLine line, boolean empty) {
        super.updateItem(line, empty);
        paint();
    }

    private void paint() {
        TimelineScale scale = column.scale.get();
        Optional<QueueEntry> stored = entry();
        Optional<QueueEntry> held = column.model
                .held
                .get()
                .filter(moved ->
                        stored.filter(own -> own.key().equals(moved.key())).isPresent());
        Optional<QueueEntry> shown = held.or(() -> stored);
        Optional<OutageRequest> request = shown.flatMap(QueueEntry::request);
        Optional<QueueEntry> dated = shown.map(QueueEntry::dated);
        List<Period> periods = dated.map(QueueEntry::periods)
                .orElse(getItem() == null ? List.of() : getItem().periods());
        draw(
                grid,
                column.gridTimes().stream().map(time -> new Period(time, time)).toList(),
                0,
                1);
        draw(
                window,
                request.map(OutageRequest::window).filter(column::isNarrowerThanStudy).stream()
                        .toList(),
                2,
                1);
        draw(
                link,
                dated.flatMap(QueueEntry::span).filter(any -> periods.size() > 1).stream()
                        .toList(),
                10.5,
                1);
        draw(
                preferred,
                request.map(asked -> asked.dates().preferred()).map(time -> new Period(time, time)).stream()
                        .toList(),
                1,
                1);
        draw(before, held.flatMap(any -> stored).map(QueueEntry::periods).orElse(List.of()), 4, 2);
        draw(bars, periods, shown.isPresent() ? 4 : 8, 2);
        String look = shown.map(entry ->
                        !entry.hasDates() ? "undated" : entry.status().name().toLowerCase(Locale.ROOT))
                .orElse("group");
        bars.getStyleClass().setAll("gantt-bar", look);
        Optional<Period> locked =
                shown.filter(QueueEntry::isLocked).flatMap(QueueEntry::span).filter(scale.span()::overlaps);
        lock.setVisible(locked.isPresent());
        locked.ifPresent(span -> lock.relocate(Math.min(scale.pixelOf(span.end()) + 3, scale.widthPixels() - 13), 4));
        setAccessibleText(shown.map(entry -> QueueFigures.about(entry, new Formats(scale.zone())))
                .orElse(""));
    }

    /** One shape holds all the periods, since daily work may have hundreds. */
    private void draw(Path shape, List<Period> periods, double insetPixels, double leastPixels) {
        TimelineScale scale = column.scale.get();
        List<PathElement> outline = new ArrayList<>();
        for (Period period : periods) {
            if (period.overlaps(scale.span())) {
                double left = Math.floor(Math.max(0, scale.pixelOf(period.start())));
                double right = Math.max(
                        left + leastPixels, Math.floor(Math.min(scale.widthPixels(), scale.pixelOf(period.end()))));
                outline.addAll(List.of(
                        new MoveTo(left, insetPixels),
                        new HLineTo(right),
                        new VLineTo(LINE_PIXELS - insetPixels),
                        new HLineTo(left),
                        new ClosePath()));
            }
        }
        shape.getElements().setAll(outline);
    }

    private static Path mark(String styleClass) {
        Path shape = Widgets.styled(new Path(), styleClass);
        shape.setManaged(false);
        return shape;
    }
}

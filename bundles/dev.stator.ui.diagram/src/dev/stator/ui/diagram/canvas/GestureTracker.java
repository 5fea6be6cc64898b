package dev.stator.ui.diagram.canvas;

import dev.stator.diagram.Diagram;
import dev.stator.diagram.Item;
import dev.stator.diagram.gesture.Dragging;
import dev.stator.diagram.gesture.Gesture;
import dev.stator.diagram.shape.Point;
import dev.stator.diagram.shape.Rect;
import java.util.List;
import java.util.Optional;
import org.eclipse.gef.tools.SelectEditPartTracker;

/** Selects an item on a click, and carries it on a drag. */
final class GestureTracker extends SelectEditPartTracker {
    private static final int THRESHOLD = 4;

    private final DiagramCanvas canvas;
    private final DiagramPart whole;
    private final Item item;
    private final Optional<Diagram> basis;
    private Gesture gesture;
    private Point start;

    GestureTracker(DiagramCanvas canvas, DiagramPart whole, ItemPart part) {
        super(part);
        this.canvas = canvas;
        this.whole = whole;
        this.item = part.item();
        this.basis = canvas.session().editable();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        start = canvas.toDiagram(getLocation());
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragInProgress() {
        // After a drag from the palette, GEF 3.2 passes its threshold without calling this.
        if (getLocation().getDistance(getStartLocation()) > THRESHOLD) {
            handleDragStarted();
        }
        if (isInState(STATE_DRAG_IN_PROGRESS) && basis.isPresent()) {
            if (gesture == null) {
                gesture = new Dragging(basis.get()).of(item, canvas.selection());
            }
            Point now = canvas.toDiagram(getLocation());
            whole.show(new Feedback(gesture.targets(), gesture.at(now).map(Gesture.Drop::mark), band(now)));
            updateAutoexposeHelper();
        }
        return true;
    }

    @Override
    protected void handleAutoexpose() {
        handleDragInProgress();
    }

    private List<Point> band(Point now) {
        Rect box = item.bounds();
        if (item.is(Item.Kind.BLOCK, Item.Kind.STATE, Item.Kind.SOURCE, Item.Kind.OUTPUT, Item.Kind.EXIT)) {
            Point corner = now.plus(box.x() - start.x(), box.y() - start.y());
            return List.of(
                    corner,
                    corner.plus(box.width(), 0),
                    corner.plus(box.width(), box.height()),
                    corner.plus(0, box.height()),
                    corner);
        }
        return item.is(Item.Kind.GRIP, Item.Kind.HEADER)
                ? List.of()
                : List.of(item.route().map(route -> route.points().get(0)).orElse(box.centre()), now);
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (isInState(STATE_DRAG_IN_PROGRESS) && gesture != null) {
            setState(STATE_TERMINAL);
            whole.show(Feedback.NONE);
            gesture.at(canvas.toDiagram(getLocation())).ifPresent(drop -> canvas.drop(basis.orElseThrow(), drop));
            return true;
        }
        boolean clicked = isInState(STATE_DRAG) && button == 1;
        boolean handled = super.handleButtonUp(button);
        if (clicked
                && item.is(Item.Kind.HEADER)
                && start.x() < item.bounds().x() + item.bounds().height()) {
            canvas.toggle(item);
        }
        return handled;
    }

    @Override
    public void deactivate() {
        whole.show(Feedback.NONE);
        super.deactivate();
    }
}

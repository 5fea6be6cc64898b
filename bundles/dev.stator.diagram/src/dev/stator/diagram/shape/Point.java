package dev.stator.diagram.shape;

/** A place in a diagram, in pixels at 100 %. */
public record Point(int x, int y) {
    public Point plus(int right, int down) {
        return new Point(x + right, y + down);
    }
}

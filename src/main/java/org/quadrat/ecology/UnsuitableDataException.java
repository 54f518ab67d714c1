package org.quadrat.ecology;

/** The method cannot be applied to these data or settings. The message tells the user why. */
public class UnsuitableDataException extends RuntimeException {
    public UnsuitableDataException(String message) {
        super(message);
    }
}

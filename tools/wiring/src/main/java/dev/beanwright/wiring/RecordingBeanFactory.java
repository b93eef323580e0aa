package dev.beanwright.wiring;

import dev.beanwright.wiring.recording.Recorder;

/**
 * The standard bean factory, taking notes. It hands all work to Spring and writes down
 * the outcome; nothing is explained until a report is asked for.
 * <p>
 * {@code SpringApplication} gets one automatically. Pass one to the constructor of a
 * context that you create yourself. The methods that {@code Recorder} adds to Spring's
 * are not API.
 */
public final class RecordingBeanFactory extends Recorder {

}

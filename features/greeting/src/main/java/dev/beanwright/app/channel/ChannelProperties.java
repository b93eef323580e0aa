package dev.beanwright.app.channel;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The choice among the channels.
 *
 * @param channel channel for greetings that name none.
 */
@ConfigurationProperties("hello")
record ChannelProperties(@DefaultValue("stdout") String channel) {

}

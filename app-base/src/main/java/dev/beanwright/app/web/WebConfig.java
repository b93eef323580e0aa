package dev.beanwright.app.web;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;

import dev.beanwright.infra.pool.EnableBlockingControllers;
import dev.beanwright.infra.web.EnableJsonApi;

/**
 * What a controller can count on: it may block, its JSON is read strictly, and its
 * exceptions become problems.
 */
@Configuration(proxyBeanMethods = false)
@EnableBlockingControllers
@EnableJsonApi
@PropertySource("classpath:base.properties")
class WebConfig {

}

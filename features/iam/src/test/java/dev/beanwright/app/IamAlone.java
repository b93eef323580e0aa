package dev.beanwright.app;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

import dev.beanwright.infra.database.EnableDatabase;

/**
 * This module alone, as an application for its tests.
 */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableDatabase
class IamAlone {

}

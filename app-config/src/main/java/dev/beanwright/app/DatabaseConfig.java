package dev.beanwright.app;

import org.springframework.context.annotation.Configuration;

import dev.beanwright.infra.database.EnableDatabase;
import dev.beanwright.infra.outage.EnableOutageReports;

@Configuration(proxyBeanMethods = false)
@EnableDatabase
@EnableOutageReports
class DatabaseConfig {

}

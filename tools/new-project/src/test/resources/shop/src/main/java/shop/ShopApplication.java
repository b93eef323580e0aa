package shop;

import org.springframework.boot.autoconfigure.SpringBootApplication;

import dev.beanwright.infra.database.EnableDatabase;
import dev.beanwright.infra.pool.EnableBlockingPools;

@SpringBootApplication(proxyBeanMethods = false)
@EnableBlockingPools
@EnableDatabase
class ShopApplication {

}

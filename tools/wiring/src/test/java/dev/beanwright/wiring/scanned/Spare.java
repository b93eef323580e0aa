package dev.beanwright.wiring.scanned;

import org.springframework.stereotype.Component;

@Component
class Spare {

}

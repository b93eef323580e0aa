package dev.beanwright.app.security;

public enum Role {

	USER, ADMIN

}

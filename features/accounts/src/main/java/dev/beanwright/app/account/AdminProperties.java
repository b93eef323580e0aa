package dev.beanwright.app.account;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * Settings of the first account.
 *
 * @param password first password of the account "admin", ignored once that exists. Unset:
 * a random one is printed when the account is made.
 */
@ConfigurationProperties(prefix = "hello.admin", ignoreUnknownFields = false)
record AdminProperties(@DefaultValue("") String password) {

	// Not Bean Validation, whose report prints the value that it rejects.
	AdminProperties {
		// A settings file keeps a space at the end of a line, where nobody sees it.
		password = password.strip();
		Assert.isTrue(password.isEmpty() || Credentials.isPassword(password),
				"hello.admin.password must be " + Credentials.PASSWORD_RULE);
	}

	@Override
	public String toString() {
		return "AdminProperties[***]";
	}

}

package dev.beanwright.app.greeting;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

import dev.beanwright.app.greeting.name.Names;
import dev.beanwright.app.greeting.name.ValidName;

record NewGreeting(
		@NotNull(message = "is required") @ValidName @Schema(
				description = "1 to 200 characters after trimming, on one line", example = "World") String name,
		@Schema(description = "One of /api/channels. Left out: the default channel",
				example = "stdout") @Nullable String channel) {

	NewGreeting trimmed() {
		return new NewGreeting(Names.trim(this.name), this.channel);
	}

}

package dev.beanwright.examples.scanning;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.annotation.PersistenceExceptionTranslationPostProcessor;
import org.springframework.dao.support.PersistenceExceptionTranslator;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

import dev.beanwright.examples.support.Scenario;

class ExceptionTranslationTests extends Scenario {

	private static final Class<?> PROCESSOR = PersistenceExceptionTranslationPostProcessor.class;

	@Test
	@Tag("SCN-09")
	void repositoryIsTranslatedOnlyWithProcessorAndTranslator() {
		assertFails(wire(Loans.class, PROCESSOR, Translator.class)::save, DataIntegrityViolationException.class);
		assertFails(wire(Loans.class)::save, IllegalStateException.class);
		assertFails(wire(Loans.class, PROCESSOR)::save, IllegalStateException.class);
		assertFails(wire(Loans.class, Translator.class)::save, IllegalStateException.class);
	}

	@Test
	@Tag("SCN-09")
	void serviceIsNeverTranslated() {
		assertFails(wire(LoanDesk.class, PROCESSOR, Translator.class)::lend, IllegalStateException.class);
	}

	@Repository
	static class Loans {

		void save() {
			throw new IllegalStateException("Already on loan");
		}

	}

	@Service
	static class LoanDesk {

		void lend() {
			throw new IllegalStateException("Already on loan");
		}

	}

	static class Translator implements PersistenceExceptionTranslator {

		@Override
		public DataAccessException translateExceptionIfPossible(RuntimeException ex) {
			return new DataIntegrityViolationException(ex.getMessage(), ex);
		}

	}

}

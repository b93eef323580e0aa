CREATE TABLE entry (amount INT);

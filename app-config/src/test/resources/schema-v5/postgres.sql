--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: account; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.account (
    username character varying(64) NOT NULL,
    password_hash character varying(255) NOT NULL,
    role character varying(16) NOT NULL,
    enabled boolean NOT NULL,
    generation integer NOT NULL,
    deleted boolean DEFAULT false NOT NULL,
    holder integer DEFAULT 1 NOT NULL
);


--
-- Name: flyway_schema_history; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


--
-- Name: greeting; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.greeting (
    id uuid NOT NULL,
    seq bigint NOT NULL,
    owner character varying(520) NOT NULL,
    idempotency_key character varying(255),
    name character varying(400) NOT NULL,
    channel character varying(64) NOT NULL,
    status character varying(16) NOT NULL,
    attempts integer NOT NULL,
    failure_reason character varying(500),
    created_at timestamp with time zone NOT NULL
);


--
-- Name: greeting_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.greeting ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.greeting_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: scheduled_tasks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.scheduled_tasks (
    task_name character varying(100) NOT NULL,
    task_instance character varying(100) NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by character varying(50),
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL
);


--
-- Name: token; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.token (
    id uuid NOT NULL,
    secret_hash character varying(64) NOT NULL,
    username character varying(64) NOT NULL,
    generation integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Data for Name: account; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.account VALUES ('admin', '{bcrypt}$2a$10$mkSH4/6pZ/2GkiHY4MDGPunD1eRTP8vx9.yJIv2B6UU0m2lQw5Sy.', 'ADMIN', true, 0, false, 1);
INSERT INTO public.account VALUES ('reader', '{bcrypt}$2a$10$WpaXDyMHGJWLi3XtCpm1Te5Tm4HSn1j/pzQcNA6e9/JM2VddYhaJ6', 'USER', true, 0, false, 1);
INSERT INTO public.account VALUES ('disabled', '{bcrypt}$2a$10$6RQUbW0.jU8lfnVZ4M.PWOHcTSWfMSvOuU8QmeF4FBCeA6iz0/3DO', 'USER', false, 1, false, 1);
INSERT INTO public.account VALUES ('deleted', '', 'USER', false, 1, true, 1);


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'accounts', 'SQL', 'V1__accounts.sql', 2054841612, 'postgres', '2026-12-25 12:41:28.498236', 24, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'jobs', 'SQL', 'V2__jobs.sql', -1328558742, 'postgres', '2026-12-25 12:41:28.574652', 15, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'greetings', 'SQL', 'V3__greetings.sql', -542778277, 'postgres', '2026-12-25 12:41:28.604308', 18, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'deleted accounts', 'SQL', 'V4__deleted_accounts.sql', -1186711465, 'postgres', '2026-12-25 12:41:28.638489', 2, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'greeting filters', 'SQL', 'V5__greeting_filters.sql', 2039904801, 'postgres', '2026-12-25 12:41:28.659129', 17, true);


--
-- Data for Name: greeting; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('21b668a2-05c4-461e-b360-84e985105bcd', 1, 'admin', NULL, '世界', 'stdout', 'DELIVERED', 1, NULL, '2026-12-25 12:41:32.896+00');
INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('39736627-dcf3-42a6-8cb5-332aed5fd776', 2, 'reader', 'bare', 'Bare', 'stdout', 'DELIVERED', 1, NULL, '2026-12-25 12:41:32.933+00');
INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('17c06257-35f8-405a-98ac-cc1713cac3d6', 3, 'reader', 'quoted', 'Quoted', 'stdout', 'DELIVERED', 1, NULL, '2026-12-25 12:41:32.958+00');
INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('8e16b397-f7a0-4e21-88e0-288234f0d040', 5, 'reader', NULL, 'Waiting', 'scripted', 'PENDING', 1, 'The endpoint answered 503.', '2026-12-25 12:41:33.012+00');
INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('b53493d2-ae50-4baf-9891-e8bb45f7e31c', 4, 'reader', NULL, 'Refused', 'gone', 'FAILED', 1, 'The endpoint answered 410.', '2026-12-25 12:41:32.981+00');


--
-- Data for Name: scheduled_tasks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduled_tasks VALUES ('deliver:scripted', '8e16b397-f7a0-4e21-88e0-288234f0d040', NULL, '2026-12-25 12:42:42.365843+00', false, NULL, NULL, '2026-12-25 12:41:33.309843+00', 1, NULL, 3);


--
-- Data for Name: token; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.token VALUES ('b2f44df6-becd-4196-a431-2cb61e690b4e', '27bb1b99f6cbd60a49fb12e0a2fbe7b4a227beb0d17cc2c725c74999f1de100e', 'admin', 0, '2126-12-01 12:41:31.893+00');
INSERT INTO public.token VALUES ('6ca6e3b9-0c79-4bd4-835c-09ce4e841844', '57735329f3eebf85eb074ec68a663d408f2076147147c0cc14a53871cdc89c6d', 'disabled', 0, '2126-12-01 12:41:32.622+00');
INSERT INTO public.token VALUES ('c1d8ea3c-f3ef-4775-908c-fdc67690968a', '221beab73317ea887acc8b20dc133fa9012f945e31380a8aade107df5036b51f', 'reader', 0, '2126-12-01 12:41:32.862+00');


--
-- Name: greeting_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.greeting_seq_seq', 5, true);


--
-- Name: account account_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_pkey PRIMARY KEY (username);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: greeting greeting_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.greeting
    ADD CONSTRAINT greeting_pkey PRIMARY KEY (id);


--
-- Name: scheduled_tasks scheduled_tasks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scheduled_tasks
    ADD CONSTRAINT scheduled_tasks_pkey PRIMARY KEY (task_name, task_instance);


--
-- Name: token token_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.token
    ADD CONSTRAINT token_pkey PRIMARY KEY (id);


--
-- Name: token token_secret_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.token
    ADD CONSTRAINT token_secret_hash_key UNIQUE (secret_hash);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);


--
-- Name: greeting_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX greeting_by_age ON public.greeting USING btree (created_at);


--
-- Name: greeting_by_arrival; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX greeting_by_arrival ON public.greeting USING btree (seq DESC);


--
-- Name: greeting_by_channel; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX greeting_by_channel ON public.greeting USING btree (channel, status, seq DESC);


--
-- Name: greeting_by_idempotency_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX greeting_by_idempotency_key ON public.greeting USING btree (owner, idempotency_key);


--
-- Name: greeting_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX greeting_by_owner ON public.greeting USING btree (owner, seq DESC);


--
-- Name: greeting_by_owner_and_channel; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX greeting_by_owner_and_channel ON public.greeting USING btree (owner, channel, status, seq DESC);


--
-- Name: scheduled_tasks_by_due_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_tasks_by_due_time ON public.scheduled_tasks USING btree (picked, task_name, execution_time);


--
-- Name: token_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX token_by_expiry ON public.token USING btree (username, expires_at);


--
-- Name: token token_username_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.token
    ADD CONSTRAINT token_username_fkey FOREIGN KEY (username) REFERENCES public.account(username);


--
-- PostgreSQL database dump complete
--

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
    generation integer NOT NULL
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

INSERT INTO public.account VALUES ('admin', '{bcrypt}$2a$10$Gqs.YkigrGMVzY4o7suYI.J82F61wAfC/AFc5YLngeuHT1kJiCR8e', 'ADMIN', true, 0);
INSERT INTO public.account VALUES ('reader', '{bcrypt}$2a$10$Dz5QiLhW6SG.pX3kYjzNV.Q06M2FK8Gf.e9xjiKRuotoGnypVlXXW', 'USER', true, 0);
INSERT INTO public.account VALUES ('disabled', '{bcrypt}$2a$10$XSaiLV2WV1ux34e5tZhBCux3eCWypbakuXBtRud2jsywkyM8PBCxy', 'USER', false, 1);

--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'accounts', 'SQL', 'V1__accounts.sql', 2054841612, 'postgres', '2026-12-21 06:24:22.000018', 35, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'jobs', 'SQL', 'V2__jobs.sql', -1328558742, 'postgres', '2026-12-21 06:24:22.088043', 15, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'greetings', 'SQL', 'V3__greetings.sql', -542778277, 'postgres', '2026-12-21 06:24:22.120344', 10, true);

--
-- Data for Name: greeting; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('c99204e3-e67f-4245-96d1-6f580d10429d', 1, 'admin', NULL, 'World', 'stdout', 'DELIVERED', 1, NULL, '2026-12-21 06:24:27.595+00');
INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('725eba62-ce5d-4c5c-8c34-6c79bf0fd5b8', 2, 'reader', 'bare', 'Zoë 世界 👩‍🚀', 'stdout', 'DELIVERED', 1, NULL, '2026-12-21 06:24:27.69+00');
INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('dce840bb-edb9-4ffa-a95f-569738005860', 3, 'reader', '"quoted"', 'O''Neil \ "quoted"', 'stdout', 'DELIVERED', 1, NULL, '2026-12-21 06:24:27.746+00');
INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('7f945eb4-82a1-4670-a143-39d6116099bd', 5, 'reader', NULL, 'Waiting', 'scripted', 'PENDING', 1, 'The endpoint answered 503.', '2026-12-21 06:24:27.82+00');
INSERT INTO public.greeting OVERRIDING SYSTEM VALUE VALUES ('27b00e8b-9f52-458a-9f34-09561c447ee0', 4, 'reader', NULL, 'Refused', 'scripted', 'FAILED', 1, 'The endpoint answered 410.', '2026-12-21 06:24:27.793+00');

--
-- Data for Name: scheduled_tasks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduled_tasks VALUES ('deliver:scripted', '7f945eb4-82a1-4670-a143-39d6116099bd', NULL, '2026-12-21 06:25:34.653701+00', false, NULL, NULL, '2026-12-21 06:24:28.199701+00', 1, NULL, 3);

--
-- Data for Name: token; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.token VALUES ('14a67451-1412-49ed-8651-f850ab41607b', '6a27e489508fcabfe4efe8876b0af6e5b7654b09b33410b40d56c3e4af8a87c6', 'admin', 0, '2126-11-27 06:24:26.728+00');
INSERT INTO public.token VALUES ('5a8cd751-a5cc-4745-8ff0-8103edbda4ff', '26c28082e1dd1a7868037d6264ea47b1c3050e4afcbe267d791848917f483547', 'reader', 0, '2126-11-27 06:24:27.293+00');
INSERT INTO public.token VALUES ('8a6d3a0e-dac4-4398-8203-a22a7b5fcc6e', '7852284e3e91a975bafce1724259aa39324586ecafb716b92c2c77ece0568c75', 'disabled', 0, '2126-11-27 06:24:27.466+00');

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
-- Name: greeting_by_arrival; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX greeting_by_arrival ON public.greeting USING btree (seq DESC);

--
-- Name: greeting_by_idempotency_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX greeting_by_idempotency_key ON public.greeting USING btree (owner, idempotency_key);

--
-- Name: greeting_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX greeting_by_owner ON public.greeting USING btree (owner, seq DESC);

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

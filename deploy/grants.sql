-- The least that a server and an auditor need. Run it as the tables' owner, after
-- `mechrules audit prepare`. Give each role to login roles of your own.
DO $$ BEGIN CREATE ROLE mechrules_server; EXCEPTION WHEN duplicate_object THEN NULL; END $$;
DO $$ BEGIN CREATE ROLE mechrules_auditor; EXCEPTION WHEN duplicate_object THEN NULL; END $$;
GRANT SELECT ON mechrules_schema, mechrules_rulebooks, mechrules_records
    TO mechrules_server, mechrules_auditor;
GRANT INSERT ON mechrules_rulebooks, mechrules_records TO mechrules_server;

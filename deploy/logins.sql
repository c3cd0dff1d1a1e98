-- For psql, after grants.sql. An empty password lets nobody in by password.
\getenv server_password SERVER_PASSWORD
\getenv auditor_password AUDITOR_PASSWORD
ALTER ROLE mechrules_server LOGIN PASSWORD :'server_password';
ALTER ROLE mechrules_auditor LOGIN PASSWORD :'auditor_password';

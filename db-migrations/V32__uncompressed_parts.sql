-- PostgreSQL took longer to compress a list's parts than Dwiguna takes to read and check them. Parts that are already
-- stored stay as they are.
alter table policy_part alter column lines set storage external;

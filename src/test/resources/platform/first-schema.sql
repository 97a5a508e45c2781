-- Synthetic. Written by FirstSchemaWriter.
CREATE USER IF NOT EXISTS "SA" PASSWORD '' ADMIN;
CREATE SEQUENCE "PUBLIC"."ACCOUNT_ID" START WITH 1 RESTART WITH 4 NO CACHE;
CREATE SEQUENCE "PUBLIC"."API_TOKEN_ID" START WITH 1 RESTART WITH 2 NO CACHE;
CREATE SEQUENCE "PUBLIC"."BUILD_ID" START WITH 1 RESTART WITH 2 NO CACHE;
CREATE SEQUENCE "PUBLIC"."LOT_ID" START WITH 1 RESTART WITH 8 NO CACHE;
CREATE SEQUENCE "PUBLIC"."PLAN_ID" START WITH 1 RESTART WITH 4 NO CACHE;
CREATE SEQUENCE "PUBLIC"."REPLAY_ID" START WITH 1 RESTART WITH 2 NO CACHE;
CREATE SEQUENCE "PUBLIC"."RUN_ID" START WITH 1 RESTART WITH 9 NO CACHE;
CREATE SEQUENCE "PUBLIC"."SELECTION_ID" START WITH 1 RESTART WITH 9 NO CACHE;
CREATE SEQUENCE "PUBLIC"."SPEC_ID" START WITH 1 RESTART WITH 4 NO CACHE;
CREATE CACHED TABLE "PUBLIC"."flyway_schema_history"(
    "installed_rank" INTEGER NOT NULL,
    "version" CHARACTER VARYING(50),
    "description" CHARACTER VARYING(200) NOT NULL,
    "type" CHARACTER VARYING(20) NOT NULL,
    "script" CHARACTER VARYING(1000) NOT NULL,
    "checksum" INTEGER,
    "installed_by" CHARACTER VARYING(100) NOT NULL,
    "installed_on" TIMESTAMP DEFAULT CURRENT_TIMESTAMP NOT NULL,
    "execution_time" INTEGER NOT NULL,
    "success" BOOLEAN NOT NULL
);
ALTER TABLE "PUBLIC"."flyway_schema_history" ADD CONSTRAINT "PUBLIC"."flyway_schema_history_pk" PRIMARY KEY("installed_rank");
-- 2 +/- SELECT COUNT(*) FROM PUBLIC.flyway_schema_history;
INSERT INTO "PUBLIC"."flyway_schema_history" VALUES
(-1, NULL, '<< Flyway Schema History table created >>', 'TABLE', '', NULL, 'SA', TIMESTAMP '2026-12-20 06:53:54.056784', 0, TRUE),
(1, '1', 'records', 'SQL', 'V1__records.sql', -579628608, 'SA', TIMESTAMP '2026-12-20 06:53:54.288917', 147, TRUE);
CREATE INDEX "PUBLIC"."flyway_schema_history_s_idx" ON "PUBLIC"."flyway_schema_history"("success" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."ACCOUNT"(
    "ID" BIGINT NOT NULL,
    "USERNAME" CHARACTER VARYING(64) NOT NULL,
    "USERNAME_KEY" CHARACTER VARYING(128) NOT NULL,
    "DISPLAY_NAME" CHARACTER VARYING(200) NOT NULL,
    "PASSWORD_HASH" CHARACTER VARYING(300) NOT NULL,
    "ROLES" CHARACTER VARYING(100) NOT NULL,
    "ENABLED" BOOLEAN NOT NULL,
    "SESSION_EPOCH" INTEGER NOT NULL,
    "CREATED_AT" BIGINT NOT NULL
);
ALTER TABLE "PUBLIC"."ACCOUNT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_E" PRIMARY KEY("ID");
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.ACCOUNT;
INSERT INTO "PUBLIC"."ACCOUNT" VALUES
(1, 'admin', 'admin', 'Administrator', 'PBKDF2WithHmacSHA256:600000:cV8Azrkg5CVPWMwuasWjQs/tPGxlSd5pVXLF1x167wU=:2tSe/CejDQU1d8Mn0IwfxBIKjynUaB3efHvGY4uemyQ=', 'ADMIN', TRUE, 0, 1797749641960),
(2, 'quality', 'quality', 'quality', 'PBKDF2WithHmacSHA256:600000:oeMQ0h5jI7Du2e/IDLxoBFRtiI3fRcm1Ir9m02mus1M=:k5rcbiB923YDJ4p3BIWp1EJh1ZJ75/c7cHTbWerknHs=', 'QUALITY', TRUE, 0, 1797749650402),
(3, 'supervisor', 'supervisor', 'supervisor', 'PBKDF2WithHmacSHA256:600000:JmqCPLkCGY2Q+pkhYvQFvjeyjin0rJTR2BgrEf17Vzc=:cf5MBjCk3LLdDjEpmdDtt4a5Eadk85B03eFactJdHL8=', 'SUPERVISOR', TRUE, 0, 1797749651883);
CREATE CACHED TABLE "PUBLIC"."API_TOKEN"(
    "ID" BIGINT NOT NULL,
    "ACCOUNT_ID" BIGINT NOT NULL,
    "NAME" CHARACTER VARYING(200) NOT NULL,
    "TOKEN_HASH" CHARACTER VARYING(64) NOT NULL,
    "CREATED_AT" BIGINT NOT NULL,
    "REVOKED_AT" BIGINT
);
ALTER TABLE "PUBLIC"."API_TOKEN" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_D" PRIMARY KEY("ID");
-- 1 +/- SELECT COUNT(*) FROM PUBLIC.API_TOKEN;
INSERT INTO "PUBLIC"."API_TOKEN" VALUES
(1, 2, 'test', '173ed28cd0abcede693d88ff351492e9ca6cf38834876f979ad273daa866a709', 1797749653364, NULL);
CREATE CACHED TABLE "PUBLIC"."PASSWORD_FAILURE"(
    "NAME_HASH" CHARACTER VARYING(64) NOT NULL,
    "FAILURES" INTEGER NOT NULL,
    "LAST_AT" BIGINT NOT NULL
);
ALTER TABLE "PUBLIC"."PASSWORD_FAILURE" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_8" PRIMARY KEY("NAME_HASH");
-- 1 +/- SELECT COUNT(*) FROM PUBLIC.PASSWORD_FAILURE;
INSERT INTO "PUBLIC"."PASSWORD_FAILURE" VALUES
('494a75761009572a9dd85eccaf4c4025eb0845a386ae03cddbb729b5c227a891', 1, 1797749654746);
CREATE CACHED TABLE "PUBLIC"."AUDIT_EVENT"(
    "ID" BIGINT NOT NULL,
    "HAPPENED_AT" BIGINT NOT NULL,
    "USERNAME" CHARACTER VARYING(64) NOT NULL,
    "ACTION" CHARACTER VARYING(40) NOT NULL,
    "SUBJECT" CHARACTER VARYING(100) NOT NULL,
    "DETAIL" CHARACTER VARYING NOT NULL,
    "SEAL" CHARACTER VARYING(64),
    "HASH" CHARACTER VARYING(64) NOT NULL
);
ALTER TABLE "PUBLIC"."AUDIT_EVENT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_ED" PRIMARY KEY("ID");
-- 40 +/- SELECT COUNT(*) FROM PUBLIC.AUDIT_EVENT;
INSERT INTO "PUBLIC"."AUDIT_EVENT" VALUES
(1, 1797749641993, '(system)', 'USER_CREATED', 'account/1', 'admin (Administrator): ADMIN', NULL, 'b0c32f865ed994f193c42150752f27451552ae1f14a81dde5c7643f40d58c2b8'),
(2, 1797749650406, 'admin', 'USER_CREATED', 'account/2', 'quality (quality): QUALITY', NULL, '3daab7dbc5fcb4ba886c3475d46d8d15e24f2484dc11c2f898a18ca0970f62fb'),
(3, 1797749651886, 'admin', 'USER_CREATED', 'account/3', 'supervisor (supervisor): SUPERVISOR', NULL, 'dbb7a511cdc3acd3b82d9aacfbe9489cf7810fa9682ded0212f31c4535a1bcfb'),
(4, 1797749653272, 'quality', 'SPEC_CREATED', 'spec/1', 'Piston (synthetic)', 'b398194ae196009908d0504754850daf7cd24063c8f025ee2cb802fb3f3a2532', '5c4f60bd93a4fb8afb9eaff898c75d6090335a46c343241dc8cab62b9f6d0190'),
(5, 1797749653367, 'quality', 'TOKEN_CREATED', 'apitoken/1', 'test', NULL, 'ee39513b7276b86973f13dea484d558611ac35a588e0003c4ac95d218a06143c'),
(6, 1797749655030, 'quality', 'LOT_UPLOADED', 'lot/1', U&'\7f38\4f53', 'db673f516e1f7c11906e70fd67fbf0533699e44919da7c76a1f7cf22de7e14eb', '4eab3c8b8464f2b53f3e4b16a77a66e55eb17c58570c1b3826b8626325d90798'),
(7, 1797749655151, 'quality', 'LOT_REVISED', 'lot/2', U&'\7f38\4f53: Measured again', '20b966ab35af2f8f7db7199538f83a9c84e3b171dd0feec7d7b4fc8ae4eefc13', '3061856e29d89938efc75beabec415d9f0cc66fa96b50cada7ea53b12cbb6e7f'),
(8, 1797749655323, 'quality', 'LOT_UPLOADED', 'lot/3', 'pistons', 'b6469d1f2156f524d7c9449a6b2d11bd90d78dc91cfac260696a27a0d36b6718', 'e8d4519f8c84e4e3d61228265c5ed5e6004472a9b9a94ce92b327b3d464d266b'),
(9, 1797749655386, 'quality', 'SPEC_REVISED', 'spec/2', 'Piston (synthetic): Wider', '07c17d90a563cfa7e5752af4b5e248846f539a80239aee76e3ab0a3bf0805f36', '93926208b9e456bffcdf15b4134ef651dd2045702160f3f37bd394dc4259cf53'),
(10, 1797749655539, 'quality', 'RUN_STARTED', 'run/1', U&'Piston (synthetic): \7f38\4f53 / pistons (exact)', NULL, 'c01074c6a197f47101243740e0cbc31e5511cf81c2f46e9e681323b00a98d892'),
(11, 1797749655783, '(system)', 'RUN_FINISHED', 'run/1', '7 / 12', 'e29554e1aa36ed2e0c8a0a83f3c743cfe5b503950796a0700c792e0804e414d1', '13f445bfb5fc1c35e98395b0272a3fafaf3c763a44de8b67c7a5937249b56f79'),
(12, 1797749656219, 'quality', 'PLAN_CREATED', 'plan/1', 'run/1: 4', 'fd19c22394315421eea02e5734909d346ee1ff37418b2031cebe9c1f2f5ea06a', '6181c58bc5a87994c602b111b6ca517a73f330dd32a87a87313f6f4ebb02983a'),
(13, 1797749656293, 'quality', 'PLAN_SUBMITTED', 'plan/1', '', 'a2af1f9b12880d6bbb22921b35cdc9d3e3f053e33dc96ed7460b967c92b7860e', '33ea024f5f289bd6310fbd6449c119d367a463c3892bb96d913a5249e7be365d'),
(14, 1797749656417, 'quality', 'RUN_STARTED', 'run/2', U&'Piston (synthetic): \7f38\4f53 / pistons (nsga2-improved)', NULL, '819614a963680db501343f5b4ba850fcc104c87903b38ba9221e2e03451235d5'),
(15, 1797749656553, '(system)', 'RUN_FINISHED', 'run/2', '6 / 11', 'a8091441a7544ac2766c640bc87be1d90f0e1ce836e49f9528f2722752117301', '97e6c7f70879c841ac56bb385d8fe587a1b5805d9ec6fc60c0333032d7a2d5ae'),
(16, 1797749656674, 'quality', 'PLAN_CREATED', 'plan/2', 'run/2: 3', '1484acf691291cfc1c02adf316aa8c91b8ec3f56d4cd7114e0a7348377ff3729', 'e94b310e377cbb72d6726c3cafb1b6a5b1797e80e8417fb9243ac46623102d54'),
(17, 1797749656709, 'quality', 'PLAN_SUBMITTED', 'plan/2', '', '915771cb83de7cf2ba9a60db4ca25c4429e2e2185774a953d5e19631c5e23aed', '8e81c68353d217eb864dac490e480fffbece963bc6c20dbbcc7ece7318788c6b'),
(18, 1797749658640, 'supervisor', 'PLAN_REJECTED', 'plan/2', 'Too few', '0b6eea02df6b95a0eaee6f2f8451dfe29b438326c903a576bde673ff69f9dade', '68cf381345730e832079d14d100bc2670716fb0abbf296274745bb3bbe847256'),
(19, 1797749658743, 'quality', 'RUN_STARTED', 'run/3', U&'Piston (synthetic): \7f38\4f53 / pistons (nsga2)', NULL, '90bfd219332fd7bc9120cff0d03980aa7fb7a279d3e0169cfc81577ff38df1b6'),
(20, 1797749658797, '(system)', 'RUN_FINISHED', 'run/3', '6 / 12', '2897d7cbe9b1a3701ec5c21397384086048df52313f28bb9b39ff50ecec604b2', '926f635a783dea9eed411f8ad00503932e655e84fb057aed07419f55110697da'),
(21, 1797749658932, 'supervisor', 'PLAN_APPROVED', 'plan/1', '', '301e68e75f8c836a1f6250ed768941de4c186eae80595a5c15e00827221e997d', '50422e729ca83441f10ad4669b87a3aaca2e72d288358160d9f8d35906bf2c17');
INSERT INTO "PUBLIC"."AUDIT_EVENT" VALUES
(22, 1797749659098, 'quality', 'ASSEMBLY_BUILT', 'build/1', U&'plan/1 #1: C1-1000001 + P1-1000010 \2192 ENGINE-1', 'f3e594f4a729c3a92be0194db458748afeeca5663530bada6705bed52dc5326a', '5aa59bf48e20b27cac9be179b8cdf353b005c73f8317f22b84d4d98175915206'),
(23, 1797749659218, 'quality', 'PART_HELD', 'part/3000000', 'P1-1000001: Scratched', NULL, 'd949da29cf664ea5c83d72bff179b374e0a1bd27d4f12f4e78ede13959fa1f11'),
(24, 1797749659275, 'supervisor', 'REPLAY_STARTED', 'replay/1', 'run/1', NULL, '897510f8c248a7158bfd7f60c5f0dd07148485230592512f9ea0e3fa5a1f068f'),
(25, 1797749659323, '(system)', 'REPLAY_FINISHED', 'replay/1', 'run/1: identical', '78ba2962aa81fb1c8e42b62e77ec3d994a990ba7f73e20d01d1690a8627766e6', '6169edc5373b7cc4cf498a90ef0e0411749ddf8d1c00c3ec92aedfc5e570d227'),
(26, 1797749659417, 'quality', 'LOT_UPLOADED', 'lot/4', 'nothing-fits', 'a90fd16ba1d0dbacfd74cfb074761962e2d64003e60346ae6183fddb93f5aa3e', 'ef2ff3cd2646b92adb7c2f739fe4383411c13312ff84eccadb6892ecca551e40'),
(27, 1797749659472, 'quality', 'RUN_STARTED', 'run/4', U&'Piston (synthetic): \7f38\4f53 / nothing-fits (exact)', NULL, '72f5d957d7c7596c07a5fa55a5d1fc251cb6e6a759939ca27861f6b3560de12f'),
(28, 1797749659520, '(system)', 'RUN_FINISHED', 'run/4', '0 / 2', 'ebdb4ed16d2dac5447e3bf522d563ee363f64cb71f821c214a08139552c2d3ad', '9dad82841a5b610eafded65d9344745a61a7722b2c4932a3b8c0cb89999dc963'),
(29, 1797749659602, 'quality', 'LOT_UPLOADED', 'lot/5', 'bearing', 'e0be083e3a8e715aba1f81a0d5ad1ed0aeb7ed34a478f27762c1a87f27a778a4', 'f9e5e640df04e68b2b96434f8fc41833744f4aa39e458f4283efe4a3396a1f72'),
(30, 1797749659658, 'quality', 'LOT_UPLOADED', 'lot/6', 'bearing', '970e1bcb21a8c1cc896cb7a857611768714f935d3a2e6158d886c5d52068b125', '00f0ca13f4107ffc66f7a09f6ad1f043c2e116eeb88f3ae0ccd796dc4660e919'),
(31, 1797749659687, 'quality', 'LOT_UPLOADED', 'lot/7', 'bearing', '06a4f1ae64cfebb3e2eec1266903182f65c70716620be09fbfcf31ab03644ddd', 'f5b58acf138cfda59840b4cf4d541a216c3f4ddb29592b13e2372fcb742faf79'),
(32, 1797749659720, 'quality', 'SPEC_CREATED', 'spec/3', 'Bearing (synthetic)', '92c7bb1e3550502f5e954c85b08592c4f24feb16b7322f9c137c3fb3d7fdbb74', '0be664a7af0416172a15c49811cbd12d4de8d5d8e4f751bd481284e2c8afbbb5'),
(33, 1797749659817, 'quality', 'RUN_STARTED', 'run/5', 'Bearing (synthetic): bearing / bearing / bearing (nsga2-hybrid)', NULL, '2ab891aa753523b6f59c22b54ec5f8772ff3e855eeb655fec2db4c130d0d13ae'),
(34, 1797749660058, '(system)', 'RUN_FINISHED', 'run/5', '3 / 3', 'f6061c69eeca0c36f51d427525f773941f1401f02f6be7daf7732a8ef54656e1', 'caac4d4a67a935c6c76c17d5c1b3b4dd8ad326ba6fe7a2391bf60822e01c76a8'),
(35, 1797749660190, 'quality', 'PLAN_CREATED', 'plan/3', 'run/5: 3', 'bf038047b99d53bc1b3c28010629276308a1677981b62e6c08d28c0b24099c0c', 'e2ce185524352ff77c3c4621342ce2639733eaa70cc271c62064c6a3154bf67a'),
(36, 1797749660247, 'quality', 'RUN_STARTED', 'run/6', U&'Piston (synthetic): \7f38\4f53 / pistons (nsga2-improved)', NULL, '44b3a84ecaa5cddd682271f67a8935afd873392e14f7a32eb725402585226e62'),
(37, 1797749660306, 'quality', 'RUN_CANCELLED', 'run/6', '', NULL, 'dfdcfa25f833dd0e3132c183a64225a994937a0c82215f635824a3975411b234'),
(38, 1797749660414, 'quality', 'RUN_STARTED', 'run/7', U&'Piston (synthetic): \7f38\4f53 / pistons (nsga2-improved)', NULL, '6f896db3bf3b7e5207f2e80dbf83d95a18b62d4007d33cc9780426c9de88e886'),
(39, 1797749680232, '(system)', 'RUN_FAILED', 'run/7', U&'It was started 3 times and never finished. The server stopped while it ran. Start it again; if it fails again, ask an admin to read the server\2019s log.', NULL, '64a3b702b03276f1902c77ab0b88c4788ffc304d69b7f8e2e4ad2729dd0ccd9f'),
(40, 1797749684982, 'quality', 'RUN_STARTED', 'run/8', U&'Piston (synthetic): \7f38\4f53 / pistons (nsga2-improved)', NULL, 'e8d75d96393aef5f901225722c693e9c328ffa044f9b146031fcdc009c74d94c');
CREATE INDEX "PUBLIC"."AUDIT_EVENT_SUBJECT" ON "PUBLIC"."AUDIT_EVENT"("SUBJECT" NULLS FIRST, "ID" NULLS FIRST);
CREATE INDEX "PUBLIC"."AUDIT_EVENT_ACTION" ON "PUBLIC"."AUDIT_EVENT"("ACTION" NULLS FIRST, "ID" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."AUDIT_HEAD"(
    "ID" INTEGER NOT NULL,
    "LAST_EVENT" BIGINT NOT NULL,
    "HASH" CHARACTER VARYING(64) NOT NULL
);
ALTER TABLE "PUBLIC"."AUDIT_HEAD" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_83" PRIMARY KEY("ID");
-- 1 +/- SELECT COUNT(*) FROM PUBLIC.AUDIT_HEAD;
INSERT INTO "PUBLIC"."AUDIT_HEAD" VALUES
(1, 40, 'e8d75d96393aef5f901225722c693e9c328ffa044f9b146031fcdc009c74d94c');
CREATE CACHED TABLE "PUBLIC"."LOT"(
    "ID" BIGINT NOT NULL,
    "NAME" CHARACTER VARYING(200) NOT NULL,
    "FIRST_ID" BIGINT NOT NULL,
    "REVISION" INTEGER NOT NULL,
    "REASON" CHARACTER VARYING(2000),
    "REPLACED_BY" BIGINT,
    "FORMAT" CHARACTER VARYING(100) NOT NULL,
    "CHOICES" CHARACTER VARYING NOT NULL,
    "CHARACTERISTICS" CHARACTER VARYING NOT NULL,
    "WARNINGS" CHARACTER VARYING NOT NULL,
    "PART_COUNT" INTEGER NOT NULL,
    "AVAILABLE_COUNT" INTEGER NOT NULL,
    "CREATED_BY" CHARACTER VARYING(64) NOT NULL,
    "CREATED_AT" BIGINT NOT NULL
);
ALTER TABLE "PUBLIC"."LOT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_1" PRIMARY KEY("ID");
-- 7 +/- SELECT COUNT(*) FROM PUBLIC.LOT;
INSERT INTO "PUBLIC"."LOT" VALUES
(1, U&'\7f38\4f53', 1, 1, NULL, 2, 'CSV', '{"lower.bore":"83.96","upper.bore":"84.05"}', '[{"name":"bore","unit":null,"lower":83.96,"upper":84.05,"decimals":3}]', '[]', 12, 0, 'quality', 1797749654940),
(2, U&'\7f38\4f53', 1, 2, 'Measured again', NULL, 'CSV', '{}', '[{"name":"bore","unit":null,"lower":null,"upper":null,"decimals":3}]', '[{"key":"lotfile.rowsSkipped","arguments":[1,"14 (=1+1)"]}]', 12, 8, 'quality', 1797749655133),
(3, 'pistons', 3, 1, NULL, NULL, 'CSV', '{}', '[{"name":"dia","unit":null,"lower":null,"upper":null,"decimals":3}]', '[]', 12, 7, 'quality', 1797749655313),
(4, 'nothing-fits', 4, 1, NULL, NULL, 'CSV', '{}', '[{"name":"dia","unit":null,"lower":null,"upper":null,"decimals":3}]', '[]', 2, 2, 'quality', 1797749659410),
(5, 'bearing', 5, 1, NULL, NULL, 'CSV', '{}', '[{"name":"bore","unit":"mm","lower":null,"upper":null,"decimals":3}]', '[]', 3, 3, 'quality', 1797749659600),
(6, 'bearing', 6, 1, NULL, NULL, 'CSV', '{}', '[{"name":"diameter","unit":"mm","lower":null,"upper":null,"decimals":3}]', '[]', 3, 3, 'quality', 1797749659654),
(7, 'bearing', 7, 1, NULL, NULL, 'CSV', '{}', U&'[{"name":"wall","unit":"\00b5m","lower":null,"upper":null,"decimals":0}]', '[]', 3, 3, 'quality', 1797749659683);
CREATE CACHED TABLE "PUBLIC"."LOT_FILE"(
    "LOT_ID" BIGINT NOT NULL,
    "ORDINAL" INTEGER NOT NULL,
    "NAME" CHARACTER VARYING(255) NOT NULL,
    "SHA256" CHARACTER VARYING(64) NOT NULL,
    "CONTENT" BINARY LARGE OBJECT NOT NULL
);
ALTER TABLE "PUBLIC"."LOT_FILE" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_BE" PRIMARY KEY("LOT_ID", "ORDINAL");
-- 7 +/- SELECT COUNT(*) FROM PUBLIC.LOT_FILE;
INSERT INTO "PUBLIC"."LOT_FILE" VALUES
(1, 1, U&'\7f38\4f53.csv', '7fb856b0363b23c6ec18d097af2a9547f8722e4843c99f8ab3f92a7df892ef89', X'73657269616c2c626f72650a43312d313030303030312c38342e3032320a43312d313030303030322c38332e3939380a43312d313030303030332c38332e3939330a43312d313030303030342c38332e3939380a43312d313030303030352c38332e3939330a43312d313030303030362c38332e3938370a43312d313030303030372c38332e3938340a43312d313030303030382c38342e3030360a43312d313030303030392c38342e3030310a43312d313030303031302c38342e3030380a43312d313030303031312c38342e3031300a43312d313030303031322c38332e3939340a'),
(2, 1, U&'\7f38\4f53.csv', '78097addce60c95652785fe4467c921df876735af1f4b4dd4ac0db8cc8216168', X'73657269616c2c626f72650a43312d313030303030312c38342e3032320a43312d313030303030322c38332e3939380a43312d313030303030332c38332e3939330a43312d313030303030342c38332e3939380a43312d313030303030352c38332e3939330a43312d313030303030362c38332e3938370a43312d313030303030372c38332e3938340a43312d313030303030382c38342e3030360a43312d313030303030392c38342e3030310a43312d313030303031302c38342e3030380a43312d313030303031312c38342e3031300a43312d313030303031322c38332e3939340a3d312b312c0a'),
(3, 1, 'pistons.csv', '1208573f4dbbf70609aa16745a7467559c10c715b70ff3463b3bf59edc2f6dfd', X'73657269616c2c6469610a50312d313030303030312c38332e3839310a50312d313030303030322c38332e3839390a50312d313030303030332c38332e3838390a50312d313030303030342c38332e3839360a50312d313030303030352c38332e3839330a50312d313030303030362c38332e3838360a50312d313030303030372c38332e3839340a50312d313030303030382c38332e3838360a50312d313030303030392c38332e3930380a50312d313030303031302c38332e3930300a50312d313030303031312c38332e3839330a50312d313030303031322c38332e3930370a'),
(4, 1, 'nothing-fits.csv', 'ba3df54ed6cef46afef0fb2229116ace942df624da017498c6c22deec22d5fed', X'73657269616c2c6469610a47312c39302e3030300a47322c39302e3030310a'),
(5, 1, 'bearing.csv', 'e00e5fd0bf72ed7cf61d9a3f0b52d540a2541c3863c155ae76f078973ab86ca5', X'73657269616c2c626f726520286d6d290a52312c35352e3031320a52322c35352e3032300a52332c35352e3030350a'),
(6, 1, 'bearing.csv', 'd99ead2b19f587b07af62ff2723849d47d0b4e595a1004ddfed759a5578d8e27', X'73657269616c2c6469616d6574657220286d6d290a4a312c35312e3939310a4a322c35312e3939360a4a332c35312e3938350a'),
(7, 1, 'bearing.csv', '882348ce1d1f02a3b3874121d3fc5fda5b62f3080ada13750c11cc396815a45f', X'73657269616c2c77616c6c2028c2b56d290a42312c313439340a42322c313439370a42332c313439320a');
CREATE INDEX "PUBLIC"."LOT_FILE_HASH" ON "PUBLIC"."LOT_FILE"("SHA256" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."PART"(
    "ID" BIGINT NOT NULL,
    "STOCK_ID" BIGINT NOT NULL,
    "SERIAL" CHARACTER VARYING(400) NOT NULL,
    "READINGS" NUMERIC(21, 9) ARRAY NOT NULL
);
ALTER TABLE "PUBLIC"."PART" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_2" PRIMARY KEY("ID");
-- 47 +/- SELECT COUNT(*) FROM PUBLIC.PART;
INSERT INTO "PUBLIC"."PART" VALUES
(1000000, 1000000, 'C1-1000001', ARRAY [84.022000000]),
(1000001, 1000001, 'C1-1000002', ARRAY [83.998000000]),
(1000002, 1000002, 'C1-1000003', ARRAY [83.993000000]),
(1000003, 1000003, 'C1-1000004', ARRAY [83.998000000]),
(1000004, 1000004, 'C1-1000005', ARRAY [83.993000000]),
(1000005, 1000005, 'C1-1000006', ARRAY [83.987000000]),
(1000006, 1000006, 'C1-1000007', ARRAY [83.984000000]),
(1000007, 1000007, 'C1-1000008', ARRAY [84.006000000]),
(1000008, 1000008, 'C1-1000009', ARRAY [84.001000000]),
(1000009, 1000009, 'C1-1000010', ARRAY [84.008000000]),
(1000010, 1000010, 'C1-1000011', ARRAY [84.010000000]),
(1000011, 1000011, 'C1-1000012', ARRAY [83.994000000]),
(2000000, 1000000, 'C1-1000001', ARRAY [84.022000000]),
(2000001, 1000001, 'C1-1000002', ARRAY [83.998000000]),
(2000002, 1000002, 'C1-1000003', ARRAY [83.993000000]),
(2000003, 1000003, 'C1-1000004', ARRAY [83.998000000]),
(2000004, 1000004, 'C1-1000005', ARRAY [83.993000000]),
(2000005, 1000005, 'C1-1000006', ARRAY [83.987000000]),
(2000006, 1000006, 'C1-1000007', ARRAY [83.984000000]),
(2000007, 1000007, 'C1-1000008', ARRAY [84.006000000]),
(2000008, 1000008, 'C1-1000009', ARRAY [84.001000000]),
(2000009, 1000009, 'C1-1000010', ARRAY [84.008000000]),
(2000010, 1000010, 'C1-1000011', ARRAY [84.010000000]),
(2000011, 1000011, 'C1-1000012', ARRAY [83.994000000]),
(3000000, 3000000, 'P1-1000001', ARRAY [83.891000000]),
(3000001, 3000001, 'P1-1000002', ARRAY [83.899000000]),
(3000002, 3000002, 'P1-1000003', ARRAY [83.889000000]),
(3000003, 3000003, 'P1-1000004', ARRAY [83.896000000]),
(3000004, 3000004, 'P1-1000005', ARRAY [83.893000000]),
(3000005, 3000005, 'P1-1000006', ARRAY [83.886000000]),
(3000006, 3000006, 'P1-1000007', ARRAY [83.894000000]),
(3000007, 3000007, 'P1-1000008', ARRAY [83.886000000]),
(3000008, 3000008, 'P1-1000009', ARRAY [83.908000000]),
(3000009, 3000009, 'P1-1000010', ARRAY [83.900000000]),
(3000010, 3000010, 'P1-1000011', ARRAY [83.893000000]),
(3000011, 3000011, 'P1-1000012', ARRAY [83.907000000]),
(4000000, 4000000, 'G1', ARRAY [90.000000000]),
(4000001, 4000001, 'G2', ARRAY [90.001000000]),
(5000000, 5000000, 'R1', ARRAY [55.012000000]),
(5000001, 5000001, 'R2', ARRAY [55.020000000]),
(5000002, 5000002, 'R3', ARRAY [55.005000000]),
(6000000, 6000000, 'J1', ARRAY [51.991000000]),
(6000001, 6000001, 'J2', ARRAY [51.996000000]),
(6000002, 6000002, 'J3', ARRAY [51.985000000]),
(7000000, 7000000, 'B1', ARRAY [1494.000000000]),
(7000001, 7000001, 'B2', ARRAY [1497.000000000]),
(7000002, 7000002, 'B3', ARRAY [1492.000000000]);
CREATE INDEX "PUBLIC"."PART_SERIAL" ON "PUBLIC"."PART"("SERIAL" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."SPEC"(
    "ID" BIGINT NOT NULL,
    "NAME" CHARACTER VARYING(200) NOT NULL,
    "FIRST_ID" BIGINT NOT NULL,
    "REVISION" INTEGER NOT NULL,
    "REASON" CHARACTER VARYING(2000),
    "REPLACED_BY" BIGINT,
    "DEFINITION" CHARACTER VARYING NOT NULL,
    "CREATED_BY" CHARACTER VARYING(64) NOT NULL,
    "CREATED_AT" BIGINT NOT NULL
);
ALTER TABLE "PUBLIC"."SPEC" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_26" PRIMARY KEY("ID");
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.SPEC;
INSERT INTO "PUBLIC"."SPEC" VALUES
(1, 'Piston (synthetic)', 1, 1, NULL, 2, '{"components":["cylinder","piston"],"fits":[{"name":"clearance","terms":[{"component":"cylinder","characteristic":"bore","factor":1},{"component":"piston","characteristic":"skirt","factor":-1}],"unit":"MILLIMETRE","lower":0.11,"upper":0.13,"target":0.12,"edgeLoss":1,"weight":1,"guardBand":0}]}', 'quality', 1797749653238),
(2, 'Piston (synthetic)', 1, 2, 'Wider', NULL, '{"components":["cylinder","piston"],"fits":[{"name":"clearance","terms":[{"component":"cylinder","characteristic":"bore","factor":1},{"component":"piston","characteristic":"skirt","factor":-1}],"unit":"MILLIMETRE","lower":0.11,"upper":0.131,"target":0.1205,"edgeLoss":1,"weight":1,"guardBand":0}]}', 'quality', 1797749655383),
(3, 'Bearing (synthetic)', 3, 1, NULL, NULL, '{"components":["rod","journal","shell"],"fits":[{"name":"oil","terms":[{"component":"rod","characteristic":"bore","factor":1},{"component":"journal","characteristic":"diameter","factor":-1},{"component":"shell","characteristic":"wall","factor":-2}],"unit":"MILLIMETRE","lower":0.020,"upper":0.040,"target":0.031,"edgeLoss":1,"weight":1,"guardBand":0.001}]}', 'quality', 1797749659718);
CREATE CACHED TABLE "PUBLIC"."SELECTION"(
    "ID" BIGINT NOT NULL,
    "SPEC_ID" BIGINT NOT NULL,
    "PINNED" CHARACTER VARYING NOT NULL,
    "EXCLUDED" CHARACTER VARYING NOT NULL
);
ALTER TABLE "PUBLIC"."SELECTION" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3" PRIMARY KEY("ID");
-- 8 +/- SELECT COUNT(*) FROM PUBLIC.SELECTION;
INSERT INTO "PUBLIC"."SELECTION" VALUES
(1, 2, '[]', '[]'),
(2, 2, '[[2000000,3000009]]', '[3000011]'),
(3, 2, '[]', '[]'),
(4, 2, '[]', '[]'),
(5, 3, '[]', '[]'),
(6, 2, '[]', '[]'),
(7, 2, '[]', '[]'),
(8, 2, '[]', '[]');
CREATE CACHED TABLE "PUBLIC"."SELECTION_LOT"(
    "SELECTION_ID" BIGINT NOT NULL,
    "LOT_ID" BIGINT NOT NULL,
    "COMPONENT" CHARACTER VARYING(200) NOT NULL,
    "COLUMN_NAMES" CHARACTER VARYING NOT NULL,
    "AVAILABLE" BINARY VARYING NOT NULL
);
ALTER TABLE "PUBLIC"."SELECTION_LOT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_F7C" PRIMARY KEY("SELECTION_ID", "LOT_ID");
-- 17 +/- SELECT COUNT(*) FROM PUBLIC.SELECTION_LOT;
INSERT INTO "PUBLIC"."SELECTION_LOT" VALUES
(1, 2, 'cylinder', '{"bore":"bore"}', X'ff0f'),
(1, 3, 'piston', '{"skirt":"dia"}', X'ff0f'),
(2, 2, 'cylinder', '{"bore":"bore"}', X'ff0f'),
(2, 3, 'piston', '{"skirt":"dia"}', X'ff0f'),
(3, 2, 'cylinder', '{"bore":"bore"}', X'ff0f'),
(3, 3, 'piston', '{"skirt":"dia"}', X'ff0f'),
(4, 2, 'cylinder', '{"bore":"bore"}', X'7e09'),
(4, 4, 'piston', '{"skirt":"dia"}', X'03'),
(5, 5, 'rod', '{"bore":"bore"}', X'07'),
(5, 6, 'journal', '{"diameter":"diameter"}', X'07'),
(5, 7, 'shell', '{"wall":"wall"}', X'07'),
(6, 2, 'cylinder', '{"bore":"bore"}', X'7e09'),
(6, 3, 'piston', '{"skirt":"dia"}', X'5a0d'),
(7, 2, 'cylinder', '{"bore":"bore"}', X'7e09'),
(7, 3, 'piston', '{"skirt":"dia"}', X'5a0d'),
(8, 2, 'cylinder', '{"bore":"bore"}', X'7e09'),
(8, 3, 'piston', '{"skirt":"dia"}', X'5a0d');
CREATE INDEX "PUBLIC"."SELECTION_LOT_LOT" ON "PUBLIC"."SELECTION_LOT"("LOT_ID" NULLS FIRST, "SELECTION_ID" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."RUN"(
    "ID" BIGINT NOT NULL,
    "SELECTION_ID" BIGINT NOT NULL,
    "SPEC_ID" BIGINT NOT NULL,
    "TITLE" CHARACTER VARYING NOT NULL,
    "REQUESTED_SOLVER" CHARACTER VARYING(40) NOT NULL,
    "SOLVER" CHARACTER VARYING(40) NOT NULL,
    "SEED" BIGINT NOT NULL,
    "PARAMETERS" CHARACTER VARYING,
    "WANTED_ASSEMBLIES" INTEGER,
    "POSSIBLE" INTEGER NOT NULL,
    "MOST_ASSEMBLIES" INTEGER,
    "UPPER_BOUND" INTEGER,
    "GENERATIONS" INTEGER,
    "PROGRAM_VERSION" CHARACTER VARYING(40) NOT NULL,
    "STATUS" CHARACTER VARYING(20) NOT NULL,
    "ATTEMPTS" INTEGER NOT NULL,
    "NODE" CHARACTER VARYING(40),
    "HEARTBEAT_AT" BIGINT,
    "PROGRESS" DOUBLE PRECISION NOT NULL,
    "PREVIEW" CHARACTER VARYING,
    "ERROR" CHARACTER VARYING,
    "CREATED_BY" CHARACTER VARYING(64) NOT NULL,
    "CREATED_AT" BIGINT NOT NULL,
    "FINISHED_AT" BIGINT
);
ALTER TABLE "PUBLIC"."RUN" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_13" PRIMARY KEY("ID");
-- 8 +/- SELECT COUNT(*) FROM PUBLIC.RUN;
INSERT INTO "PUBLIC"."RUN" VALUES
(1, 1, 2, U&'\7f38\4f53 / pistons', 'auto', 'exact', 1, NULL, NULL, 12, 7, 7, 0, '1.0.0', 'DONE', 1, 'ca304086-473d-4c2e-a81f-dc488456f1c5', 1797749655565, 1.0, NULL, NULL, 'quality', 1797749655526, 1797749655739),
(2, 2, 2, U&'\7f38\4f53 / pistons', 'nsga2-improved', 'nsga2-improved', 1, '{"populationSize":20,"generations":10,"crossoverProbability":0.9,"mutationProbability":0.1,"selectionBase":2,"timeLimitSeconds":null,"stallGenerations":null}', 3, 11, 6, 7, 10, '1.0.0', 'DONE', 1, 'ca304086-473d-4c2e-a81f-dc488456f1c5', 1797749656424, 1.0, NULL, NULL, 'quality', 1797749656411, 1797749656534),
(3, 3, 2, U&'\7f38\4f53 / pistons', 'nsga2', 'nsga2', 1, '{"populationSize":20,"generations":10,"crossoverProbability":0.9,"mutationProbability":0.1,"selectionBase":2,"timeLimitSeconds":null,"stallGenerations":null}', NULL, 12, 6, 7, 10, '1.0.0', 'DONE', 1, 'ca304086-473d-4c2e-a81f-dc488456f1c5', 1797749658750, 1.0, NULL, NULL, 'quality', 1797749658735, 1797749658793),
(4, 4, 2, U&'\7f38\4f53 / nothing-fits', 'auto', 'exact', 1, NULL, NULL, 2, 0, 0, 0, '1.0.0', 'DONE', 1, 'ca304086-473d-4c2e-a81f-dc488456f1c5', 1797749659477, 1.0, NULL, NULL, 'quality', 1797749659470, 1797749659512),
(5, 5, 3, 'bearing / bearing / bearing', 'auto', 'nsga2-hybrid', 16116049, '{"populationSize":12,"generations":5,"crossoverProbability":0.9,"mutationProbability":0.1,"selectionBase":2,"timeLimitSeconds":10.0,"stallGenerations":null}', NULL, 3, 3, 3, 2, '1.0.0', 'DONE', 1, 'ca304086-473d-4c2e-a81f-dc488456f1c5', 1797749659841, 1.0, NULL, NULL, 'quality', 1797749659812, 1797749660046),
(6, 6, 2, U&'\7f38\4f53 / pistons', 'nsga2-improved', 'nsga2-improved', 1, '{"populationSize":50,"generations":100000000,"crossoverProbability":0.9,"mutationProbability":0.1,"selectionBase":2,"timeLimitSeconds":600.0,"stallGenerations":null}', NULL, 7, NULL, NULL, NULL, '1.0.0', 'CANCELLED', 1, 'ca304086-473d-4c2e-a81f-dc488456f1c5', 1797749660256, 0.0, NULL, NULL, 'quality', 1797749660245, 1797749660306),
(7, 7, 2, U&'\7f38\4f53 / pistons', 'nsga2-improved', 'nsga2-improved', 1, '{"populationSize":50,"generations":100000000,"crossoverProbability":0.9,"mutationProbability":0.1,"selectionBase":2,"timeLimitSeconds":600.0,"stallGenerations":null}', NULL, 7, NULL, NULL, NULL, '1.0.0', 'FAILED', 3, 'ca304086-473d-4c2e-a81f-dc488456f1c5', 1797749660702, 0.0, NULL, '[{"key":"job.keptFailing","arguments":[3,{"key":"job.interrupted","arguments":[]}]}]', 'quality', 1797749660402, 1797749680223),
(8, 8, 2, U&'\7f38\4f53 / pistons', 'nsga2-improved', 'nsga2-improved', 1, '{"populationSize":50,"generations":100000000,"crossoverProbability":0.9,"mutationProbability":0.1,"selectionBase":2,"timeLimitSeconds":3.0,"stallGenerations":null}', NULL, 7, NULL, NULL, NULL, '1.0.0', 'RUNNING', 1, '6e346fc8-11a9-408b-960c-1ba5e40e7bab', 1797749685546, 0.16154564033333332, '[]', NULL, 'quality', 1797749684965, NULL);
CREATE INDEX "PUBLIC"."RUN_STATUS" ON "PUBLIC"."RUN"("STATUS" NULLS FIRST, "ID" NULLS FIRST);
CREATE INDEX "PUBLIC"."RUN_SELECTION" ON "PUBLIC"."RUN"("SELECTION_ID" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."RUN_RESULT"(
    "RUN_ID" BIGINT NOT NULL,
    "CURVE" BINARY LARGE OBJECT NOT NULL,
    "EXACT_CURVE" BINARY LARGE OBJECT NOT NULL,
    "PAIRINGS" BINARY LARGE OBJECT NOT NULL,
    "ADVICE" CHARACTER VARYING NOT NULL
);
ALTER TABLE "PUBLIC"."RUN_RESULT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_5" PRIMARY KEY("RUN_ID");
-- 5 +/- SELECT COUNT(*) FROM PUBLIC.RUN_RESULT;
INSERT INTO "PUBLIC"."RUN_RESULT" VALUES
(1, X'00000001000000023f6293725bb804a53f6293725bb804a50100000003000000043f998abd3e1d06633f94e5e0a72f053a0100000005000000053fd59fa31ec435683fd2b899406f74ae0100000006000000063ff488ff6b646d223fee422d4766bf9101000000070000000740052b899406f74b3ff5ce13bca9817401', X'', X'789c63606060626060e00162462066876210e0848ab10231339a1c0703441f480d0b10738130000e080069', '{"usableParts":[12,12],"reaches":[{"least":0.076,"most":0.136}],"baselines":[{"method":"ARRIVAL_ORDER","assemblies":3,"meanLoss":0.3711262282690854,"classes":0},{"method":"SORTED_ORDER","assemblies":1,"meanLoss":0.3832199546485261,"classes":0},{"method":"SIZE_CLASSES","assemblies":4,"meanLoss":0.11564625850340135,"classes":4}],"meanShift":{"component":"piston","characteristic":"skirt","points":[{"shift":-0.048,"assemblies":2},{"shift":-0.046,"assemblies":3},{"shift":-0.044,"assemblies":4},{"shift":-0.042,"assemblies":4},{"shift":-0.040,"assemblies":4},{"shift":-0.038,"assemblies":5},{"shift":-0.036,"assemblies":6},{"shift":-0.034,"assemblies":7},{"shift":-0.032,"assemblies":8},{"shift":-0.030,"assemblies":9},{"shift":-0.028,"assemblies":10},{"shift":-0.026,"assemblies":10},{"shift":-0.024,"assemblies":11},{"shift":-0.022,"assemblies":11},{"shift":-0.020,"assemblies":11},{"shift":-0.018,"assemblies":11},{"shift":-0.016,"assemblies":12},{"shift":-0.014,"assemblies":12},{"shift":-0.012,"assemblies":12},{"shift":-0.010,"assemblies":11},{"shift":-0.008,"assemblies":10},{"shift":-0.006,"assemblies":10},{"shift":-0.004,"assemblies":9},{"shift":-0.002,"assemblies":8},{"shift":0.000,"assemblies":7},{"shift":0.002,"assemblies":7},{"shift":0.004,"assemblies":5},{"shift":0.006,"assemblies":4},{"shift":0.008,"assemblies":4},{"shift":0.010,"assemblies":4},{"shift":0.012,"assemblies":3},{"shift":0.014,"assemblies":2},{"shift":0.016,"assemblies":1},{"shift":0.018,"assemblies":1},{"shift":0.020,"assemblies":1},{"shift":0.022,"assemblies":1},{"shift":0.024,"assemblies":1},{"shift":0.026,"assemblies":1},{"shift":0.028,"assemblies":0},{"shift":0.030,"assemblies":0},{"shift":0.032,"assemblies":0}],"best":{"shift":-0.012,"assemblies":12},"exact":true}}'),
(2, X'00000001000000013f94e5e0a72f053a00000000000000000100000003000000033f998abd3e1d066300000000000000000000000004000000043fa7384ef2a605ce00000000000000000000000005000000053fdc96ee0129372600000000000000000000000006000000063ff5b236911fed6d000000000000000000', X'00000001000000013f94e5e0a72f053a00000000000000000100000002000000033f97384ef2a605cf3f6293725bb804a50100000004000000043fa7384ef2a605ce3f94e5e0a72f053a0100000005000000053fd59fa31ec435683fd2b899406f74ae0100000006000000063ff488ff6b646d233fee422d4766bf9101000000070000000740052b899406f74b3ff5ce13bca9817401', X'789c63606060626060e006624606081b84d980981d8839417c0002c6002b', '{"usableParts":[12,11],"reaches":[{"least":0.076,"most":0.136}],"baselines":[{"method":"ARRIVAL_ORDER","assemblies":3,"meanLoss":0.3711262282690854,"classes":0},{"method":"SORTED_ORDER","assemblies":3,"meanLoss":0.7944066515495086,"classes":0},{"method":"SIZE_CLASSES","assemblies":4,"meanLoss":0.11564625850340135,"classes":4}],"meanShift":{"component":"piston","characteristic":"skirt","points":[{"shift":-0.048,"assemblies":1},{"shift":-0.046,"assemblies":2},{"shift":-0.044,"assemblies":3},{"shift":-0.042,"assemblies":3},{"shift":-0.040,"assemblies":3},{"shift":-0.038,"assemblies":4},{"shift":-0.036,"assemblies":5},{"shift":-0.034,"assemblies":6},{"shift":-0.032,"assemblies":7},{"shift":-0.030,"assemblies":8},{"shift":-0.028,"assemblies":9},{"shift":-0.026,"assemblies":9},{"shift":-0.024,"assemblies":10},{"shift":-0.022,"assemblies":11},{"shift":-0.020,"assemblies":11},{"shift":-0.018,"assemblies":11},{"shift":-0.016,"assemblies":11},{"shift":-0.014,"assemblies":11},{"shift":-0.012,"assemblies":11},{"shift":-0.010,"assemblies":11},{"shift":-0.009,"assemblies":11},{"shift":-0.008,"assemblies":10},{"shift":-0.006,"assemblies":10},{"shift":-0.004,"assemblies":9},{"shift":-0.002,"assemblies":8},{"shift":0.000,"assemblies":7},{"shift":0.002,"assemblies":7},{"shift":0.004,"assemblies":5},{"shift":0.006,"assemblies":4},{"shift":0.008,"assemblies":4},{"shift":0.010,"assemblies":4},{"shift":0.012,"assemblies":3},{"shift":0.014,"assemblies":2},{"shift":0.016,"assemblies":1},{"shift":0.018,"assemblies":1},{"shift":0.020,"assemblies":1},{"shift":0.022,"assemblies":1},{"shift":0.024,"assemblies":1},{"shift":0.026,"assemblies":1},{"shift":0.028,"assemblies":0},{"shift":0.030,"assemblies":0},{"shift":0.032,"assemblies":0}],"best":{"shift":-0.009,"assemblies":11},"exact":true}}');
INSERT INTO "PUBLIC"."RUN_RESULT" VALUES
(3, X'00000004000000043fc60f17ccea858400000000000000000000000005000000053fdc96ee0129372600000000000000000000000006000000063ff9c27795302e71000000000000000000', X'00000001000000023f6293725bb804a53f6293725bb804a50100000003000000043f998abd3e1d06633f94e5e0a72f053a0100000005000000053fd59fa31ec435683fd2b899406f74ae0100000006000000063ff488ff6b646d223fee422d4766bf9101000000070000000740052b899406f74b3ff5ce13bca9817401', X'789c2d8b010e0020080249b3acf5ffef162ed86ea2020003708893214a4db720937492f24b998ddf0f4dbf9432a18e692fb2fe0fb2930880', '{"usableParts":[12,12],"reaches":[{"least":0.076,"most":0.136}],"baselines":[{"method":"ARRIVAL_ORDER","assemblies":3,"meanLoss":0.3711262282690854,"classes":0},{"method":"SORTED_ORDER","assemblies":1,"meanLoss":0.3832199546485261,"classes":0},{"method":"SIZE_CLASSES","assemblies":4,"meanLoss":0.11564625850340135,"classes":4}],"meanShift":{"component":"piston","characteristic":"skirt","points":[{"shift":-0.048,"assemblies":2},{"shift":-0.046,"assemblies":3},{"shift":-0.044,"assemblies":4},{"shift":-0.042,"assemblies":4},{"shift":-0.040,"assemblies":4},{"shift":-0.038,"assemblies":5},{"shift":-0.036,"assemblies":6},{"shift":-0.034,"assemblies":7},{"shift":-0.032,"assemblies":8},{"shift":-0.030,"assemblies":9},{"shift":-0.028,"assemblies":10},{"shift":-0.026,"assemblies":10},{"shift":-0.024,"assemblies":11},{"shift":-0.022,"assemblies":11},{"shift":-0.020,"assemblies":11},{"shift":-0.018,"assemblies":11},{"shift":-0.016,"assemblies":12},{"shift":-0.014,"assemblies":12},{"shift":-0.012,"assemblies":12},{"shift":-0.010,"assemblies":11},{"shift":-0.008,"assemblies":10},{"shift":-0.006,"assemblies":10},{"shift":-0.004,"assemblies":9},{"shift":-0.002,"assemblies":8},{"shift":0.000,"assemblies":7},{"shift":0.002,"assemblies":7},{"shift":0.004,"assemblies":5},{"shift":0.006,"assemblies":4},{"shift":0.008,"assemblies":4},{"shift":0.010,"assemblies":4},{"shift":0.012,"assemblies":3},{"shift":0.014,"assemblies":2},{"shift":0.016,"assemblies":1},{"shift":0.018,"assemblies":1},{"shift":0.020,"assemblies":1},{"shift":0.022,"assemblies":1},{"shift":0.024,"assemblies":1},{"shift":0.026,"assemblies":1},{"shift":0.028,"assemblies":0},{"shift":0.030,"assemblies":0},{"shift":0.032,"assemblies":0}],"best":{"shift":-0.012,"assemblies":12},"exact":true}}'),
(4, X'', X'', X'789c63606060626060e0006206000046000b', '{"usableParts":[8,2],"reaches":[{"least":-6.017,"most":-5.999}],"baselines":[{"method":"ARRIVAL_ORDER","assemblies":0,"meanLoss":0.0,"classes":0},{"method":"SORTED_ORDER","assemblies":0,"meanLoss":0.0,"classes":0},{"method":"SIZE_CLASSES","assemblies":0,"meanLoss":0.0,"classes":2}],"meanShift":{"component":"piston","characteristic":"skirt","points":[{"shift":-6.112,"assemblies":2},{"shift":-6.006,"assemblies":0},{"shift":-5.852,"assemblies":0},{"shift":-5.698,"assemblies":0},{"shift":-5.544,"assemblies":0},{"shift":-5.390,"assemblies":0},{"shift":-5.236,"assemblies":0},{"shift":-5.082,"assemblies":0},{"shift":-4.928,"assemblies":0},{"shift":-4.774,"assemblies":0},{"shift":-4.620,"assemblies":0},{"shift":-4.466,"assemblies":0},{"shift":-4.312,"assemblies":0},{"shift":-4.158,"assemblies":0},{"shift":-4.004,"assemblies":0},{"shift":-3.850,"assemblies":0},{"shift":-3.696,"assemblies":0},{"shift":-3.542,"assemblies":0},{"shift":-3.388,"assemblies":0},{"shift":-3.234,"assemblies":0},{"shift":-3.080,"assemblies":0},{"shift":-2.926,"assemblies":0},{"shift":-2.772,"assemblies":0},{"shift":-2.618,"assemblies":0},{"shift":-2.464,"assemblies":0},{"shift":-2.310,"assemblies":0},{"shift":-2.156,"assemblies":0},{"shift":-2.002,"assemblies":0},{"shift":-1.848,"assemblies":0},{"shift":-1.694,"assemblies":0},{"shift":-1.540,"assemblies":0},{"shift":-1.386,"assemblies":0},{"shift":-1.232,"assemblies":0},{"shift":-1.078,"assemblies":0},{"shift":-0.924,"assemblies":0},{"shift":-0.770,"assemblies":0},{"shift":-0.616,"assemblies":0},{"shift":-0.462,"assemblies":0},{"shift":-0.308,"assemblies":0},{"shift":-0.154,"assemblies":0},{"shift":0.000,"assemblies":0},{"shift":0.154,"assemblies":0}],"best":{"shift":-6.112,"assemblies":2},"exact":true}}');
INSERT INTO "PUBLIC"."RUN_RESULT" VALUES
(5, X'00000001000000013f80ecf56be69c9000000000000000000100000002000000023f90ecf56be69c9000000000000000000100000003000000033fc30a9419637022000000000000000001', X'', X'789c636060606680602606041b0418a1628c687c26281f26c7f81f0a00292f0814', '{"usableParts":[3,3,3],"reaches":[{"least":0.015,"most":0.051}],"baselines":[{"method":"ARRIVAL_ORDER","assemblies":3,"meanLoss":0.08264462809917356,"classes":0},{"method":"SORTED_ORDER","assemblies":3,"meanLoss":0.08264462809917356,"classes":0},{"method":"SIZE_CLASSES","assemblies":2,"meanLoss":0.4793388429752066,"classes":3}],"meanShift":{"component":"shell","characteristic":"wall","points":[{"shift":-0.0200,"assemblies":0},{"shift":-0.0190,"assemblies":0},{"shift":-0.0180,"assemblies":0},{"shift":-0.0170,"assemblies":0},{"shift":-0.0160,"assemblies":0},{"shift":-0.0150,"assemblies":0},{"shift":-0.0140,"assemblies":0},{"shift":-0.0130,"assemblies":0},{"shift":-0.0120,"assemblies":1},{"shift":-0.0110,"assemblies":1},{"shift":-0.0100,"assemblies":1},{"shift":-0.0090,"assemblies":1},{"shift":-0.0080,"assemblies":1},{"shift":-0.0070,"assemblies":1},{"shift":-0.0060,"assemblies":2},{"shift":-0.0050,"assemblies":2},{"shift":-0.0040,"assemblies":2},{"shift":-0.0030,"assemblies":2},{"shift":-0.0020,"assemblies":2},{"shift":-0.0010,"assemblies":3},{"shift":0.0000,"assemblies":3},{"shift":0.0010,"assemblies":3},{"shift":0.0020,"assemblies":3},{"shift":0.0030,"assemblies":3},{"shift":0.0040,"assemblies":3},{"shift":0.0050,"assemblies":2},{"shift":0.0060,"assemblies":2},{"shift":0.0070,"assemblies":2},{"shift":0.0080,"assemblies":2},{"shift":0.0090,"assemblies":2},{"shift":0.0100,"assemblies":2},{"shift":0.0110,"assemblies":1},{"shift":0.0120,"assemblies":1},{"shift":0.0130,"assemblies":1},{"shift":0.0140,"assemblies":1},{"shift":0.0150,"assemblies":1},{"shift":0.0160,"assemblies":0},{"shift":0.0170,"assemblies":0},{"shift":0.0180,"assemblies":0},{"shift":0.0190,"assemblies":0},{"shift":0.0200,"assemblies":0}],"best":{"shift":0.0000,"assemblies":3},"exact":false}}');
CREATE CACHED TABLE "PUBLIC"."REPLAY"(
    "ID" BIGINT NOT NULL,
    "RUN_ID" BIGINT NOT NULL,
    "IDENTICAL" BOOLEAN,
    "PROGRAM_VERSION" CHARACTER VARYING(40) NOT NULL,
    "STATUS" CHARACTER VARYING(20) NOT NULL,
    "ATTEMPTS" INTEGER NOT NULL,
    "NODE" CHARACTER VARYING(40),
    "HEARTBEAT_AT" BIGINT,
    "PROGRESS" DOUBLE PRECISION NOT NULL,
    "PREVIEW" CHARACTER VARYING,
    "ERROR" CHARACTER VARYING,
    "CREATED_BY" CHARACTER VARYING(64) NOT NULL,
    "CREATED_AT" BIGINT NOT NULL,
    "FINISHED_AT" BIGINT
);
ALTER TABLE "PUBLIC"."REPLAY" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_8F" PRIMARY KEY("ID");
-- 1 +/- SELECT COUNT(*) FROM PUBLIC.REPLAY;
INSERT INTO "PUBLIC"."REPLAY" VALUES
(1, 1, TRUE, '1.0.0', 'DONE', 1, 'ca304086-473d-4c2e-a81f-dc488456f1c5', 1797749659284, 1.0, NULL, NULL, 'supervisor', 1797749659271, 1797749659320);
CREATE INDEX "PUBLIC"."REPLAY_STATUS" ON "PUBLIC"."REPLAY"("STATUS" NULLS FIRST, "ID" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."PLAN"(
    "ID" BIGINT NOT NULL,
    "RUN_ID" BIGINT NOT NULL,
    "STATUS" CHARACTER VARYING(20) NOT NULL,
    "ASSEMBLIES" INTEGER NOT NULL,
    "MEAN_LOSS" DOUBLE PRECISION NOT NULL,
    "PROVEN" BOOLEAN NOT NULL,
    "LEFTOVERS" INTEGER NOT NULL,
    "MAKE_NEXT" CHARACTER VARYING NOT NULL,
    "CREATED_BY" CHARACTER VARYING(64) NOT NULL,
    "CREATED_AT" BIGINT NOT NULL
);
ALTER TABLE "PUBLIC"."PLAN" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_25" PRIMARY KEY("ID");
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.PLAN;
INSERT INTO "PUBLIC"."PLAN" VALUES
(1, 1, 'APPROVED', 4, 0.011337868480725623, TRUE, 16, '[{"component":"cylinder","characteristic":"bore","size":84.014,"from":84.006,"to":84.022,"quantity":5},{"component":"cylinder","characteristic":"bore","size":84.024,"from":84.018,"to":84.030,"quantity":3},{"component":"piston","characteristic":"skirt","size":83.868,"from":83.863,"to":83.874,"quantity":5},{"component":"piston","characteristic":"skirt","size":83.879,"from":83.870,"to":83.888,"quantity":3}]', 'quality', 1797749656146),
(2, 2, 'REJECTED', 3, 0.008314436885865457, FALSE, 18, '[{"component":"cylinder","characteristic":"bore","size":84.012,"from":84.006,"to":84.017,"quantity":6},{"component":"cylinder","characteristic":"bore","size":84.024,"from":84.018,"to":84.030,"quantity":2},{"component":"piston","characteristic":"skirt","size":83.868,"from":83.863,"to":83.874,"quantity":5},{"component":"piston","characteristic":"skirt","size":83.882,"from":83.877,"to":83.888,"quantity":4}]', 'quality', 1797749656668),
(3, 5, 'DRAFT', 3, 0.049586776859504134, TRUE, 0, '[]', 'quality', 1797749660187);
CREATE INDEX "PUBLIC"."PLAN_STATUS" ON "PUBLIC"."PLAN"("STATUS" NULLS FIRST, "ID" NULLS FIRST);
CREATE INDEX "PUBLIC"."PLAN_RUN" ON "PUBLIC"."PLAN"("RUN_ID" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."PLAN_SIGNATURE"(
    "PLAN_ID" BIGINT NOT NULL,
    "ORDINAL" INTEGER NOT NULL,
    "MEANING" CHARACTER VARYING(20) NOT NULL,
    "USERNAME" CHARACTER VARYING(64) NOT NULL,
    "DISPLAY_NAME" CHARACTER VARYING(200) NOT NULL,
    "SIGNED_AT" BIGINT NOT NULL,
    "REMARK" CHARACTER VARYING(2000) NOT NULL
);
ALTER TABLE "PUBLIC"."PLAN_SIGNATURE" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_43" PRIMARY KEY("PLAN_ID", "ORDINAL");
-- 7 +/- SELECT COUNT(*) FROM PUBLIC.PLAN_SIGNATURE;
INSERT INTO "PUBLIC"."PLAN_SIGNATURE" VALUES
(1, 1, 'CREATED', 'quality', 'quality', 1797749656216, ''),
(1, 2, 'SUBMITTED', 'quality', 'quality', 1797749656292, ''),
(2, 1, 'CREATED', 'quality', 'quality', 1797749656673, ''),
(2, 2, 'SUBMITTED', 'quality', 'quality', 1797749656708, ''),
(2, 3, 'REJECTED', 'supervisor', 'supervisor', 1797749658637, 'Too few'),
(1, 3, 'APPROVED', 'supervisor', 'supervisor', 1797749658929, ''),
(3, 1, 'CREATED', 'quality', 'quality', 1797749660190, '');
CREATE CACHED TABLE "PUBLIC"."ASSEMBLY"(
    "PLAN_ID" BIGINT NOT NULL,
    "NUMBER" INTEGER NOT NULL,
    "PART_IDS" BIGINT ARRAY NOT NULL,
    "SERIALS" CHARACTER VARYING(400) ARRAY NOT NULL,
    "FIT_VALUES" CHARACTER VARYING(80) ARRAY NOT NULL,
    "LOSS" DOUBLE PRECISION NOT NULL
);
ALTER TABLE "PUBLIC"."ASSEMBLY" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_186" PRIMARY KEY("PLAN_ID", "NUMBER");
-- 10 +/- SELECT COUNT(*) FROM PUBLIC.ASSEMBLY;
INSERT INTO "PUBLIC"."ASSEMBLY" VALUES
(1, 1, ARRAY [2000000, 3000009], ARRAY ['C1-1000001', 'P1-1000010'], ARRAY ['0.122'], 0.02040816326530612),
(1, 2, ARRAY [2000007, 3000005], ARRAY ['C1-1000008', 'P1-1000006'], ARRAY ['0.120'], 0.0022675736961451248),
(1, 3, ARRAY [2000009, 3000007], ARRAY ['C1-1000010', 'P1-1000008'], ARRAY ['0.122'], 0.02040816326530612),
(1, 4, ARRAY [2000010, 3000002], ARRAY ['C1-1000011', 'P1-1000003'], ARRAY ['0.121'], 0.0022675736961451248),
(2, 1, ARRAY [2000000, 3000009], ARRAY ['C1-1000001', 'P1-1000010'], ARRAY ['0.122'], 0.02040816326530612),
(2, 2, ARRAY [2000007, 3000005], ARRAY ['C1-1000008', 'P1-1000006'], ARRAY ['0.120'], 0.0022675736961451248),
(2, 3, ARRAY [2000010, 3000002], ARRAY ['C1-1000011', 'P1-1000003'], ARRAY ['0.121'], 0.0022675736961451248),
(3, 1, ARRAY [5000000, 6000001, 7000002], ARRAY ['R1', 'J2', 'B3'], ARRAY ['0.032'], 0.008264462809917356),
(3, 2, ARRAY [5000001, 6000000, 7000001], ARRAY ['R2', 'J1', 'B2'], ARRAY ['0.035'], 0.1322314049586777),
(3, 3, ARRAY [5000002, 6000002, 7000000], ARRAY ['R3', 'J3', 'B1'], ARRAY ['0.032'], 0.008264462809917356);
CREATE CACHED TABLE "PUBLIC"."ASSEMBLY_PART"(
    "STOCK_ID" BIGINT NOT NULL,
    "PLAN_ID" BIGINT NOT NULL,
    "NUMBER" INTEGER NOT NULL
);
ALTER TABLE "PUBLIC"."ASSEMBLY_PART" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_DE" PRIMARY KEY("STOCK_ID", "PLAN_ID");
-- 23 +/- SELECT COUNT(*) FROM PUBLIC.ASSEMBLY_PART;
INSERT INTO "PUBLIC"."ASSEMBLY_PART" VALUES
(1000000, 1, 1),
(1000007, 1, 2),
(1000009, 1, 3),
(1000010, 1, 4),
(3000002, 1, 4),
(3000005, 1, 2),
(3000007, 1, 3),
(3000009, 1, 1),
(1000000, 2, 1),
(1000007, 2, 2),
(1000010, 2, 3),
(3000002, 2, 3),
(3000005, 2, 2),
(3000009, 2, 1),
(5000000, 3, 1),
(5000001, 3, 2),
(5000002, 3, 3),
(6000000, 3, 2),
(6000001, 3, 1),
(6000002, 3, 3),
(7000000, 3, 3),
(7000001, 3, 2),
(7000002, 3, 1);
CREATE INDEX "PUBLIC"."ASSEMBLY_PART_PLAN" ON "PUBLIC"."ASSEMBLY_PART"("PLAN_ID" NULLS FIRST, "NUMBER" NULLS FIRST, "STOCK_ID" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."LEFTOVER"(
    "PLAN_ID" BIGINT NOT NULL,
    "PART_ID" BIGINT NOT NULL,
    "COMPONENT" CHARACTER VARYING(200) NOT NULL,
    "SERIAL" CHARACTER VARYING(400) NOT NULL,
    "REASON" CHARACTER VARYING(20) NOT NULL
);
ALTER TABLE "PUBLIC"."LEFTOVER" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_95" PRIMARY KEY("PLAN_ID", "PART_ID");
-- 34 +/- SELECT COUNT(*) FROM PUBLIC.LEFTOVER;
INSERT INTO "PUBLIC"."LEFTOVER" VALUES
(1, 2000001, 'cylinder', 'C1-1000002', 'MATES_USED'),
(1, 2000002, 'cylinder', 'C1-1000003', 'NO_MATE'),
(1, 2000003, 'cylinder', 'C1-1000004', 'MATES_USED'),
(1, 2000004, 'cylinder', 'C1-1000005', 'NO_MATE'),
(1, 2000005, 'cylinder', 'C1-1000006', 'NO_MATE'),
(1, 2000006, 'cylinder', 'C1-1000007', 'NO_MATE'),
(1, 2000008, 'cylinder', 'C1-1000009', 'NOT_CHOSEN'),
(1, 2000011, 'cylinder', 'C1-1000012', 'NO_MATE'),
(1, 3000000, 'piston', 'P1-1000001', 'NOT_CHOSEN'),
(1, 3000001, 'piston', 'P1-1000002', 'MATES_USED'),
(1, 3000003, 'piston', 'P1-1000004', 'MATES_USED'),
(1, 3000004, 'piston', 'P1-1000005', 'MATES_USED'),
(1, 3000006, 'piston', 'P1-1000007', 'MATES_USED'),
(1, 3000008, 'piston', 'P1-1000009', 'MATES_USED'),
(1, 3000010, 'piston', 'P1-1000011', 'MATES_USED'),
(1, 3000011, 'piston', 'P1-1000012', 'MATES_USED'),
(2, 2000001, 'cylinder', 'C1-1000002', 'NOT_CHOSEN'),
(2, 2000002, 'cylinder', 'C1-1000003', 'NO_MATE'),
(2, 2000003, 'cylinder', 'C1-1000004', 'NOT_CHOSEN'),
(2, 2000004, 'cylinder', 'C1-1000005', 'NO_MATE'),
(2, 2000005, 'cylinder', 'C1-1000006', 'NO_MATE'),
(2, 2000006, 'cylinder', 'C1-1000007', 'NO_MATE'),
(2, 2000008, 'cylinder', 'C1-1000009', 'NOT_CHOSEN'),
(2, 2000009, 'cylinder', 'C1-1000010', 'NOT_CHOSEN'),
(2, 2000011, 'cylinder', 'C1-1000012', 'NO_MATE'),
(2, 3000000, 'piston', 'P1-1000001', 'NOT_CHOSEN'),
(2, 3000001, 'piston', 'P1-1000002', 'MATES_USED'),
(2, 3000003, 'piston', 'P1-1000004', 'NOT_CHOSEN'),
(2, 3000004, 'piston', 'P1-1000005', 'NOT_CHOSEN'),
(2, 3000006, 'piston', 'P1-1000007', 'NOT_CHOSEN'),
(2, 3000007, 'piston', 'P1-1000008', 'NOT_CHOSEN'),
(2, 3000008, 'piston', 'P1-1000009', 'MATES_USED'),
(2, 3000010, 'piston', 'P1-1000011', 'NOT_CHOSEN'),
(2, 3000011, 'piston', 'P1-1000012', 'EXCLUDED');
CREATE CACHED TABLE "PUBLIC"."RESERVATION"(
    "STOCK_ID" BIGINT NOT NULL,
    "PLAN_ID" BIGINT NOT NULL,
    "BUILT" BOOLEAN NOT NULL
);
ALTER TABLE "PUBLIC"."RESERVATION" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_23" PRIMARY KEY("STOCK_ID");
-- 8 +/- SELECT COUNT(*) FROM PUBLIC.RESERVATION;
INSERT INTO "PUBLIC"."RESERVATION" VALUES
(1000000, 1, TRUE),
(1000007, 1, FALSE),
(1000009, 1, FALSE),
(1000010, 1, FALSE),
(3000002, 1, FALSE),
(3000005, 1, FALSE),
(3000007, 1, FALSE),
(3000009, 1, TRUE);
CREATE CACHED TABLE "PUBLIC"."PART_HOLD"(
    "STOCK_ID" BIGINT NOT NULL,
    "STATE" CHARACTER VARYING(20) NOT NULL,
    "REASON" CHARACTER VARYING(2000) NOT NULL,
    "CREATED_BY" CHARACTER VARYING(64) NOT NULL,
    "CREATED_AT" BIGINT NOT NULL
);
ALTER TABLE "PUBLIC"."PART_HOLD" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3C" PRIMARY KEY("STOCK_ID");
-- 1 +/- SELECT COUNT(*) FROM PUBLIC.PART_HOLD;
INSERT INTO "PUBLIC"."PART_HOLD" VALUES
(3000000, 'HELD', 'Scratched', 'quality', 1797749659213);
CREATE CACHED TABLE "PUBLIC"."BUILD"(
    "ID" BIGINT NOT NULL,
    "PLAN_ID" BIGINT NOT NULL,
    "NUMBER" INTEGER NOT NULL,
    "PRODUCT_SERIAL" CHARACTER VARYING(200),
    "CREATED_BY" CHARACTER VARYING(64) NOT NULL,
    "CREATED_AT" BIGINT NOT NULL
);
ALTER TABLE "PUBLIC"."BUILD" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3C9" PRIMARY KEY("ID");
-- 1 +/- SELECT COUNT(*) FROM PUBLIC.BUILD;
INSERT INTO "PUBLIC"."BUILD" VALUES
(1, 1, 1, 'ENGINE-1', 'quality', 1797749659086);
CREATE INDEX "PUBLIC"."BUILD_PRODUCT" ON "PUBLIC"."BUILD"("PRODUCT_SERIAL" NULLS FIRST);
ALTER TABLE "PUBLIC"."SPEC" ADD CONSTRAINT "PUBLIC"."SPEC_REVISION_ONCE" UNIQUE NULLS DISTINCT ("FIRST_ID", "REVISION");
ALTER TABLE "PUBLIC"."ACCOUNT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_E4" UNIQUE NULLS DISTINCT ("USERNAME_KEY");
ALTER TABLE "PUBLIC"."LOT" ADD CONSTRAINT "PUBLIC"."LOT_REVISION_ONCE" UNIQUE NULLS DISTINCT ("FIRST_ID", "REVISION");
ALTER TABLE "PUBLIC"."API_TOKEN" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_D84" UNIQUE NULLS DISTINCT ("TOKEN_HASH");
ALTER TABLE "PUBLIC"."BUILD" ADD CONSTRAINT "PUBLIC"."BUILD_ONCE" UNIQUE NULLS DISTINCT ("PLAN_ID", "NUMBER");
ALTER TABLE "PUBLIC"."PLAN_SIGNATURE" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_4" FOREIGN KEY("PLAN_ID") REFERENCES "PUBLIC"."PLAN"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."RUN" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_13E6" FOREIGN KEY("SPEC_ID") REFERENCES "PUBLIC"."SPEC"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."PLAN" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_258" FOREIGN KEY("RUN_ID") REFERENCES "PUBLIC"."RUN"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."LEFTOVER" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_9" FOREIGN KEY("PLAN_ID") REFERENCES "PUBLIC"."PLAN"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."RESERVATION" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_232" FOREIGN KEY("PLAN_ID") REFERENCES "PUBLIC"."PLAN"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."RUN_RESULT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_52" FOREIGN KEY("RUN_ID") REFERENCES "PUBLIC"."RUN"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."ASSEMBLY" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_18" FOREIGN KEY("PLAN_ID") REFERENCES "PUBLIC"."PLAN"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."PART_HOLD" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3C0" FOREIGN KEY("STOCK_ID") REFERENCES "PUBLIC"."PART"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."SPEC" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_26E" FOREIGN KEY("REPLACED_BY") REFERENCES "PUBLIC"."SPEC"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."BUILD" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3C9C" FOREIGN KEY("PLAN_ID", "NUMBER") REFERENCES "PUBLIC"."ASSEMBLY"("PLAN_ID", "NUMBER") NOCHECK;
ALTER TABLE "PUBLIC"."LOT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_12" FOREIGN KEY("REPLACED_BY") REFERENCES "PUBLIC"."LOT"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."REPLAY" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_8FD" FOREIGN KEY("RUN_ID") REFERENCES "PUBLIC"."RUN"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."LOT_FILE" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_B" FOREIGN KEY("LOT_ID") REFERENCES "PUBLIC"."LOT"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."SELECTION_LOT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_F7" FOREIGN KEY("LOT_ID") REFERENCES "PUBLIC"."LOT"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."SELECTION" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3F" FOREIGN KEY("SPEC_ID") REFERENCES "PUBLIC"."SPEC"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."SELECTION_LOT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_F" FOREIGN KEY("SELECTION_ID") REFERENCES "PUBLIC"."SELECTION"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."API_TOKEN" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_D8" FOREIGN KEY("ACCOUNT_ID") REFERENCES "PUBLIC"."ACCOUNT"("ID") NOCHECK;
ALTER TABLE "PUBLIC"."RUN" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_13E" FOREIGN KEY("SELECTION_ID") REFERENCES "PUBLIC"."SELECTION"("ID") NOCHECK;

// Made by `npm run api-types`.

export interface paths {
    "/api/v1/queues": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Queues_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["SignIn_signIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/sessions/current": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["SignIn_signOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/me/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: operations["SignIn_changePassword"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/setup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Links_setUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Links_issue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/links/inspect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Links_inspect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/links/redeem": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Links_redeem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Users_getProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch: operations["Users_updateProfile"];
        trace?: never;
    };
    "/api/v1/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Users_list"];
        put?: never;
        post: operations["Users_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Users_get"];
        put?: never;
        post?: never;
        delete: operations["Users_erase"];
        options?: never;
        head?: never;
        patch: operations["Users_update"];
        trace?: never;
    };
    "/api/v1/users/{id}/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Tokens_list"];
        put?: never;
        post: operations["Tokens_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}/tokens/{tokenId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["Tokens_revoke"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Courses_list"];
        put?: never;
        post: operations["Courses_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Courses_get"];
        put?: never;
        post?: never;
        delete: operations["Courses_delete"];
        options?: never;
        head?: never;
        patch: operations["Courses_update"];
        trace?: never;
    };
    "/api/v1/courses/{id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Members_list"];
        put?: never;
        post: operations["Members_add"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/members/{userId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Members_get"];
        put?: never;
        post?: never;
        delete: operations["Members_remove"];
        options?: never;
        head?: never;
        patch: operations["Members_update"];
        trace?: never;
    };
    "/api/v1/courses/{id}/members/{userId}/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Members_inviteOrReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Members_inviteAll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/roster/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Rosters_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/roster": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Rosters_import"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/problems": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Bank_search"];
        put?: never;
        post: operations["Bank_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/problems/facets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Bank_facets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/problems/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Bank_get"];
        put: operations["Bank_save"];
        post?: never;
        delete: operations["Bank_archive"];
        options?: never;
        head?: never;
        patch: operations["Bank_update"];
        trace?: never;
    };
    "/api/v1/problems/{id}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Bank_history"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/problems/{id}/versions/{version}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Bank_version"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/authoring/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Authoring_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/authoring/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Authoring_check"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/problem-schema.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Authoring_schema"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/problems/moodle.xml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Exports_exportMoodle"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/problems/sheet.html": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Exports_exportSheet"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/library": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Library_search"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/library/facets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Library_facets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/library/{topic}/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Library_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/library/{topic}/{name}/figure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Library_figure"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/problems/from-library": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Library_adopt"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["PersonalData_exportAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/members/{userId}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["PersonalData_exportMember"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/assignments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Assignments_listAssignments"];
        put?: never;
        post: operations["Assignments_createAssignment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Assignments_getAssignment"];
        put?: never;
        post?: never;
        delete: operations["Assignments_deleteAssignment"];
        options?: never;
        head?: never;
        patch: operations["Assignments_updateAssignment"];
        trace?: never;
    };
    "/api/v1/assignments/{id}/publish": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Publishing_publish"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/publication": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Publishing_getPublication"];
        put?: never;
        post?: never;
        delete: operations["Publishing_unpublish"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Publishing_release"];
        delete: operations["Publishing_withdrawRelease"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/sittings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Sitting_listSittings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/sitting": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Sitting_getSitting"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/start": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Sitting_startTimer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/trial": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Sitting_beginTrial"];
        delete: operations["Sitting_endTrial"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/extensions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Extensions_listExtensions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/students/{userId}/extension": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: operations["Extensions_setExtension"];
        post?: never;
        delete: operations["Extensions_removeExtension"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/copies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Copying_copyAssignment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/copies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Copying_copyCourse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/items/{id}/variant": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Variants_getOwnVariant"];
        put?: never;
        post: operations["Variants_renewVariant"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/variants/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Variants_getVariant"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/variants/{id}/solution": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Variants_getSolution"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/variants/{id}/key": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Variants_getKey"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/variants/{id}/submissions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Submissions_listSubmissions"];
        put?: never;
        post: operations["Submissions_submit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/variants/{id}/readings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Submissions_readAnswers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/variants/{id}/draft": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: operations["Submissions_saveDraft"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/grades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Gradebook_listCourseGrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/grades.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Gradebook_exportCourseGrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/grades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Gradebook_listGrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/grades.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Gradebook_exportGrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/grade-changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Gradebook_listGradeChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/students/{userId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Gradebook_getStudentWork"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/students/{userId}/override": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: operations["Gradebook_overrideGrade"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/regrades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Regrades_listRegrades"];
        put?: never;
        post: operations["Regrades_previewRegrade"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/regrades/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Regrades_getRegrade"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/regrades/{id}/effects": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Regrades_listRegradeEffects"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/regrades/{id}/apply": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Regrades_applyRegrade"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/assignments/{id}/analytics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Analytics_getAnalytics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/lti/platforms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Platforms_list"];
        put?: never;
        post: operations["Platforms_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/lti/platforms/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Platforms_get"];
        put?: never;
        post?: never;
        delete: operations["Platforms_delete"];
        options?: never;
        head?: never;
        patch: operations["Platforms_update"];
        trace?: never;
    };
    "/api/v1/lti/tool": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Tool_describe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/lti/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Tool_rotateKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/lti/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["Tool_withdrawKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/lti/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Tool_listInvitations"];
        put?: never;
        post: operations["Tool_invite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/lti/invitations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["Tool_revokeInvitation"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/lti/selections/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Selections_get"];
        put?: never;
        post: operations["Selections_choose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/lms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["CourseLms_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/lms/grades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["CourseLms_listGrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/lms/grades/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["CourseLms_resend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/courses/{id}/lms/roster": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["CourseLms_requestRoster"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/lti/links/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch: operations["CourseLms_changeLink"];
        trace?: never;
    };
    "/api/v1/courses/{id}/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Webhooks_list"];
        put?: never;
        post: operations["Webhooks_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Webhooks_listForAll"];
        put?: never;
        post: operations["Webhooks_createForAll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Webhooks_get"];
        put?: never;
        post?: never;
        delete: operations["Webhooks_delete"];
        options?: never;
        head?: never;
        patch: operations["Webhooks_update"];
        trace?: never;
    };
    "/api/v1/webhooks/{id}/secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Webhooks_rotateSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["Deliveries_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}/deliveries/{deliveryId}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Deliveries_replay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Deliveries_replayFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{id}/ping": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["Deliveries_ping"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Queues: {
            /** @enum {string} */
            backend: "postgres" | "redis";
            items: {
                name: string;
                /** @description Null while it does not answer */
                counts: {
                    waiting: number;
                    active: number;
                    delayed: number;
                    failed: number;
                } | null;
            }[];
        };
        Session: {
            token: string;
            userId: string;
            /** Format: date-time */
            expiresAt: string;
        };
        IssuedLink: {
            userId: string;
            name: string;
            email: string;
            url: string;
            /** Format: date-time */
            expiresAt: string;
        };
        Profile: {
            id: string;
            email: string | null;
            name: string;
            isAdmin: boolean;
            canCreateCourses: boolean;
            /** @description Null follows the browser */
            locale: string | null;
            /** @description Whether this token reaches only some courses, and not the whole account */
            confined: boolean;
            /** @description The one course that a launch from an LMS reaches */
            courseId: string | null;
            /** @description An LMS's course designer, who reaches no grades or people */
            authoringOnly: boolean;
            tokenId: string;
            /** Format: date-time */
            expiresAt: string | null;
        };
        User: {
            id: string;
            email: string | null;
            name: string;
            isAdmin: boolean;
            canCreateCourses: boolean;
            /**
             * @description Whether a password opens some courses or the account
             * @enum {string}
             */
            password: "none" | "course" | "verified";
            /** Format: date-time */
            createdAt: string;
        };
        Token: {
            id: string;
            /** @enum {string} */
            kind: "session" | "api" | "setting";
            name: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string | null;
        };
        Course: {
            id: string;
            name: string;
            timeZone: string;
            role: components["schemas"]["Role"];
            /** Format: date-time */
            createdAt: string;
        };
        /** @enum {string} */
        Role: "student" | "assistant" | "instructor";
        Member: {
            userId: string;
            email: string | null;
            name: string;
            role: components["schemas"]["Role"];
            studentId: string | null;
            loginId: string | null;
            lmsId: string | null;
            section: string | null;
            /**
             * @description How they get in. An instructor can issue a link in the first two cases
             * @enum {string}
             */
            signIn: "needs-link" | "course-password" | "own-account" | "lms";
            /** Format: date-time */
            createdAt: string;
        };
        RosterReport: {
            encoding: string;
            /** @description The heading that was taken for each field */
            columns: {
                [key: string]: string;
            };
            counts: {
                added: number;
                updated: number;
                unchanged: number;
                removed: number;
            };
            people: {
                row: number;
                /** @enum {string} */
                action: "add" | "update" | "keep";
                email: string;
                name: string;
                role: components["schemas"]["Role"];
                studentId?: string | null;
                loginId?: string | null;
                lmsId?: string | null;
                section?: string | null;
            }[];
            /** @description Students of the course whom the file does not list */
            missing: {
                userId: string;
                email: string;
                name: string;
            }[];
            /** @description Rows that are not people */
            skipped: {
                row: number;
                message: string;
            }[];
            warnings: {
                row: number;
                message: string;
            }[];
            /** @description While there are any, the import is refused */
            errors: {
                row: number;
                message: string;
            }[];
        };
        SavedProblem: {
            title: string;
            topic: string | null;
            tags: string[];
            difficulty: number | null;
            id: string;
            courseId: string;
            version: number;
            /** @description Null while it is archived */
            path: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            archivedAt: string | null;
            warnings: components["schemas"]["Issue"][];
            sweep: components["schemas"]["Sweep"] | null;
        };
        Issue: {
            line: number;
            column: number;
            path: string;
            key: string;
            message: string;
        };
        Sweep: {
            combinations: number;
            tried: number;
            /** @description If not, `distinct` is an estimate */
            exhaustive: boolean;
            distinct: number;
            rejectedShare: number;
            rejections: {
                line: number;
                column: number;
                path: string;
                key: string;
                message: string;
                cause: string;
                share: number;
            }[];
            answers: {
                [key: string]: {
                    unit: string | null;
                    distinct: number;
                    min?: number;
                    max?: number;
                    shares?: {
                        [key: string]: number;
                    };
                };
            };
        };
        Problem: {
            title: string;
            topic: string | null;
            tags: string[];
            difficulty: number | null;
            id: string;
            courseId: string;
            version: number;
            /** @description Null while it is archived */
            path: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            archivedAt: string | null;
        };
        Facets: {
            topics: {
                name: string;
                count: number;
            }[];
            tags: {
                name: string;
                count: number;
            }[];
        };
        ProblemWithSource: {
            title: string;
            topic: string | null;
            tags: string[];
            difficulty: number | null;
            id: string;
            courseId: string;
            version: number;
            /** @description Null while it is archived */
            path: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            archivedAt: string | null;
            source: string;
        };
        ProblemVersion: {
            version: number;
            title: string;
            author: string | null;
            /** @description Of the source, as UTF-8 */
            sha256: string;
            /** Format: date-time */
            createdAt: string;
        };
        Preview: {
            errors: components["schemas"]["Issue"][];
            /** @description Null if there are errors */
            variant: components["schemas"]["PreviewedVariant"] | null;
        };
        PreviewedVariant: {
            seed: string;
            title: string;
            statement: string;
            statementHtml: string;
            /** @description All of them, including those that a student does not see */
            parameters: {
                [key: string]: number | string;
            };
            answers: {
                name: string;
                /** @enum {string} */
                kind: "number" | "memberForce" | "angle" | "vector" | "choice" | "set" | "symbolic";
                unit: string | null;
                label: string;
                labelHtml: string;
                /** @description Its weight within the problem. */
                points: number;
                readonly options?: string[];
                /** @description Plain text to show for some of the options. */
                shownAs?: {
                    [key: string]: string;
                };
                /** @description How many a vector has. */
                components?: number;
                readonly variables?: string[];
                /** @description The right answer, as a student might type it */
                reference: string;
            }[];
            readonly hintsHtml: string[];
            figure: {
                svg: string;
                description: string;
            } | null;
            /** @description What the model can be asked for */
            results: {
                name: string;
                unit: string | null;
                /** @enum {string} */
                kind?: "memberForce" | "angle";
            }[];
            solutionHtml: string;
            marks: {
                score: number;
                answers: {
                    [key: string]: {
                        /** @enum {string} */
                        status: "correct" | "carried" | "incorrect" | "invalid" | "blank";
                        credit: number;
                        readAs: string | null;
                        diagnosis: string | null;
                        feedback: string | null;
                    };
                };
            } | null;
        };
        CheckResult: {
            warnings: components["schemas"]["Issue"][];
            sweep: components["schemas"]["Sweep"] | null;
            ok: boolean;
            errors: components["schemas"]["Issue"][];
        };
        LibraryEntry: {
            title: string;
            topic: string | null;
            tags: string[];
            difficulty: number | null;
            /** @description Its folder and name, such as truss/pratt-bridge */
            id: string;
        };
        PersonalData: {
            /** Format: date-time */
            exportedAt: string;
            user: {
                id: string;
                email: string | null;
                name: string;
                locale: string | null;
                /** Format: date-time */
                createdAt: string;
            };
            memberships: {
                course: {
                    id: string;
                    name: string;
                };
                role: components["schemas"]["Role"];
                studentId: string | null;
                loginId: string | null;
                lmsId: string | null;
                section: string | null;
                /** Format: date-time */
                createdAt: string;
            }[];
            /** @description Empty unless the whole account is exported */
            tokens: components["schemas"]["Token"][];
            /** @description Empty unless the whole account is exported */
            lmsIdentities: {
                issuer: string;
                subject: string;
            }[];
            /** @description What each column of an LMS was last sent */
            lmsGrades: {
                courseId: string;
                activity: string | null;
                points: number | null;
                /** Format: date-time */
                sentAt: string | null;
            }[];
            /** @description What other systems have been told about them lately */
            webhookDeliveries: {
                type: string;
                host: string;
                /** Format: date-time */
                createdAt: string;
            }[];
            work: components["schemas"]["PersonalWork"][];
        };
        PersonalWork: {
            /**
             * Format: uuid
             * @description The assignment's id.
             */
            id: string;
            /** Format: uuid */
            courseId: string;
            title: string;
            timeZone: string;
            /** Format: date-time */
            opensAt: string | null;
            /** Format: date-time */
            dueAt: string | null;
            /** Format: date-time */
            closesAt: string | null;
            /** @enum {string} */
            mode: "homework" | "practice" | "exam";
            timeLimitMinutes: number | null;
            /** @description For each problem. Null for no limit. */
            maxAttempts: number | null;
            /** @description Lost for each earlier attempt. */
            attemptPenalty: number;
            /** @description Lost by any late work. */
            latePenalty: number;
            /** @description Lost as well for each day begun. */
            latePenaltyPerDay: number;
            /** @enum {string} */
            keep: "best" | "last";
            /** @description Earned by an answer that follows from the student's own earlier error. */
            carriedCredit: number | null;
            /** @enum {string} */
            choiceScoring: "first" | "corrected" | "any";
            /** @enum {string} */
            hints: "never" | "afterAttempt" | "always";
            /** @enum {string} */
            solutions: "never" | "afterRelease" | "afterClose" | "whenFinished" | "always";
            /** @enum {string} */
            phase: "upcoming" | "unstarted" | "open" | "late" | "closed";
            /** Format: date-time */
            startedAt: string | null;
            /**
             * Format: date-time
             * @description The last moment for work: the close, or the end of the timer if sooner.
             */
            endsAt: string | null;
            /**
             * Format: date-time
             * @description For a timer that does not trust the browser's clock.
             */
            serverTime: string;
            isTrial: boolean;
            /** @description Null while an exam's marks are withheld. */
            points: number | null;
            maxPoints: number;
            itemCount: number;
            itemsAttempted: number;
            itemsSolved: number | null;
            problems: {
                title: string;
                statement: string;
                draft: {
                    [key: string]: string;
                } | null;
                submissions: components["schemas"]["Submission"][];
            }[];
            gradeChanges: {
                /** @enum {string} */
                cause: "submission" | "close" | "release" | "extension" | "settings" | "regrade" | "override";
                before: number;
                after: number;
                reason: string | null;
                /** Format: date-time */
                createdAt: string;
            }[];
        };
        Submission: {
            /** Format: uuid */
            id: string;
            /** @description From 0 to 1, before penalties. Null while withheld. */
            score: number | null;
            answers: {
                [key: string]: components["schemas"]["Mark"];
            };
            typed: {
                [key: string]: string;
            };
            attempt: number;
            /** Format: date-time */
            receivedAt: string;
            isLate: boolean;
            /** @description Taken from the draft when time ran out. */
            isAutomatic: boolean;
        };
        Mark: {
            /**
             * @description `withheld` in an exam, until its marks are released.
             * @enum {string}
             */
            status: "correct" | "carried" | "incorrect" | "invalid" | "blank" | "withheld";
            credit: number | null;
            readAs: string | null;
            diagnosis: string | null;
            feedback: string | null;
        };
        AssignmentInput: {
            title: string;
            items: components["schemas"]["ItemInput"][];
            /** @description ISO 8601. Without an offset it is in the course's time zone. A date alone is that day's start or end. */
            opensAt?: string | null;
            /** @description ISO 8601. Without an offset it is in the course's time zone. A date alone is that day's start or end. */
            dueAt?: string | null;
            /** @description ISO 8601. Without an offset it is in the course's time zone. A date alone is that day's start or end. */
            closesAt?: string | null;
            /** @enum {string} */
            mode?: "homework" | "practice" | "exam";
            timeLimitMinutes?: number | null;
            /** @description For each problem. Null for no limit. */
            maxAttempts?: number | null;
            /** @description Lost for each earlier attempt. */
            attemptPenalty?: number;
            /** @description Lost by any late work. */
            latePenalty?: number;
            /** @description Lost as well for each day begun. */
            latePenaltyPerDay?: number;
            /** @enum {string} */
            keep?: "best" | "last";
            /** @description Earned by an answer that follows from the student's own earlier error. */
            carriedCredit?: number | null;
            /** @enum {string} */
            choiceScoring?: "first" | "corrected" | "any";
            /** @enum {string} */
            hints?: "never" | "afterAttempt" | "always";
            /** @enum {string} */
            solutions?: "never" | "afterRelease" | "afterClose" | "whenFinished" | "always";
        };
        ItemInput: {
            /** Format: uuid */
            problemId?: string;
            /** @description A pool, in place of problemId. */
            problemIds?: string[];
            /** @description How many of the pool each student gets. 1 by default. */
            draw?: number;
            /** @description For each problem drawn. */
            points: number;
        };
        Assignment: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            courseId: string;
            title: string;
            timeZone: string;
            /** Format: date-time */
            opensAt: string | null;
            /** Format: date-time */
            dueAt: string | null;
            /** Format: date-time */
            closesAt: string | null;
            /** @enum {string} */
            mode: "homework" | "practice" | "exam";
            timeLimitMinutes: number | null;
            /** @description For each problem. Null for no limit. */
            maxAttempts: number | null;
            /** @description Lost for each earlier attempt. */
            attemptPenalty: number;
            /** @description Lost by any late work. */
            latePenalty: number;
            /** @description Lost as well for each day begun. */
            latePenaltyPerDay: number;
            /** @enum {string} */
            keep: "best" | "last";
            /** @description Earned by an answer that follows from the student's own earlier error. */
            carriedCredit: number | null;
            /** @enum {string} */
            choiceScoring: "first" | "corrected" | "any";
            /** @enum {string} */
            hints: "never" | "afterAttempt" | "always";
            /** @enum {string} */
            solutions: "never" | "afterRelease" | "afterClose" | "whenFinished" | "always";
            /** Format: date-time */
            publishedAt: string | null;
            /** Format: date-time */
            releasedAt: string | null;
            maxPoints: number;
            /** @description A problem or a scoring rule has changed since students were given it. */
            needsRegrade: boolean;
            items: components["schemas"]["Item"][];
        };
        Item: {
            /** Format: uuid */
            id: string;
            points: number;
            /**
             * Format: uuid
             * @description Null for a pool.
             */
            problemId: string | null;
            /** @description Items with the same number are the draws from one pool. */
            pool: number;
            problems: {
                /** Format: uuid */
                id: string;
                title: string;
                version: number;
                latestVersion: number;
            }[];
        };
        AssignmentChanges: {
            title?: string;
            items?: components["schemas"]["ItemInput"][];
            /** @description ISO 8601. Without an offset it is in the course's time zone. A date alone is that day's start or end. */
            opensAt?: string | null;
            /** @description ISO 8601. Without an offset it is in the course's time zone. A date alone is that day's start or end. */
            dueAt?: string | null;
            /** @description ISO 8601. Without an offset it is in the course's time zone. A date alone is that day's start or end. */
            closesAt?: string | null;
            /** @enum {string} */
            mode?: "homework" | "practice" | "exam";
            timeLimitMinutes?: number | null;
            /** @description For each problem. Null for no limit. */
            maxAttempts?: number | null;
            /** @description Lost for each earlier attempt. */
            attemptPenalty?: number;
            /** @description Lost by any late work. */
            latePenalty?: number;
            /** @description Lost as well for each day begun. */
            latePenaltyPerDay?: number;
            /** @enum {string} */
            keep?: "best" | "last";
            /** @description Earned by an answer that follows from the student's own earlier error. */
            carriedCredit?: number | null;
            /** @enum {string} */
            choiceScoring?: "first" | "corrected" | "any";
            /** @enum {string} */
            hints?: "never" | "afterAttempt" | "always";
            /** @enum {string} */
            solutions?: "never" | "afterRelease" | "afterClose" | "whenFinished" | "always";
        };
        Publication: {
            /** @enum {string} */
            state: "unpublished" | "dealing" | "ready" | "failed";
            /** Format: date-time */
            publishedAt: string | null;
            /** @description A variant of each item for each student. */
            total: number;
            made: number;
            failed: number;
            failures: {
                /** Format: uuid */
                itemId: string;
                reason: string;
                students: number;
            }[];
        };
        /** @description An assignment on one student's terms, with any extension applied. */
        SittingSummary: {
            /**
             * Format: uuid
             * @description The assignment's id.
             */
            id: string;
            /** Format: uuid */
            courseId: string;
            title: string;
            timeZone: string;
            /** Format: date-time */
            opensAt: string | null;
            /** Format: date-time */
            dueAt: string | null;
            /** Format: date-time */
            closesAt: string | null;
            /** @enum {string} */
            mode: "homework" | "practice" | "exam";
            timeLimitMinutes: number | null;
            /** @description For each problem. Null for no limit. */
            maxAttempts: number | null;
            /** @description Lost for each earlier attempt. */
            attemptPenalty: number;
            /** @description Lost by any late work. */
            latePenalty: number;
            /** @description Lost as well for each day begun. */
            latePenaltyPerDay: number;
            /** @enum {string} */
            keep: "best" | "last";
            /** @description Earned by an answer that follows from the student's own earlier error. */
            carriedCredit: number | null;
            /** @enum {string} */
            choiceScoring: "first" | "corrected" | "any";
            /** @enum {string} */
            hints: "never" | "afterAttempt" | "always";
            /** @enum {string} */
            solutions: "never" | "afterRelease" | "afterClose" | "whenFinished" | "always";
            /** @enum {string} */
            phase: "upcoming" | "unstarted" | "open" | "late" | "closed";
            /** Format: date-time */
            startedAt: string | null;
            /**
             * Format: date-time
             * @description The last moment for work: the close, or the end of the timer if sooner.
             */
            endsAt: string | null;
            /**
             * Format: date-time
             * @description For a timer that does not trust the browser's clock.
             */
            serverTime: string;
            isTrial: boolean;
            /** @description Null while an exam's marks are withheld. */
            points: number | null;
            maxPoints: number;
            itemCount: number;
            itemsAttempted: number;
            itemsSolved: number | null;
        };
        Sitting: {
            /**
             * Format: uuid
             * @description The assignment's id.
             */
            id: string;
            /** Format: uuid */
            courseId: string;
            title: string;
            timeZone: string;
            /** Format: date-time */
            opensAt: string | null;
            /** Format: date-time */
            dueAt: string | null;
            /** Format: date-time */
            closesAt: string | null;
            /** @enum {string} */
            mode: "homework" | "practice" | "exam";
            timeLimitMinutes: number | null;
            /** @description For each problem. Null for no limit. */
            maxAttempts: number | null;
            /** @description Lost for each earlier attempt. */
            attemptPenalty: number;
            /** @description Lost by any late work. */
            latePenalty: number;
            /** @description Lost as well for each day begun. */
            latePenaltyPerDay: number;
            /** @enum {string} */
            keep: "best" | "last";
            /** @description Earned by an answer that follows from the student's own earlier error. */
            carriedCredit: number | null;
            /** @enum {string} */
            choiceScoring: "first" | "corrected" | "any";
            /** @enum {string} */
            hints: "never" | "afterAttempt" | "always";
            /** @enum {string} */
            solutions: "never" | "afterRelease" | "afterClose" | "whenFinished" | "always";
            /** @enum {string} */
            phase: "upcoming" | "unstarted" | "open" | "late" | "closed";
            /** Format: date-time */
            startedAt: string | null;
            /**
             * Format: date-time
             * @description The last moment for work: the close, or the end of the timer if sooner.
             */
            endsAt: string | null;
            /**
             * Format: date-time
             * @description For a timer that does not trust the browser's clock.
             */
            serverTime: string;
            isTrial: boolean;
            /** @description Null while an exam's marks are withheld. */
            points: number | null;
            maxPoints: number;
            itemCount: number;
            itemsAttempted: number;
            itemsSolved: number | null;
            items: components["schemas"]["SittingItem"][];
        };
        SittingItem: {
            /** Format: uuid */
            id: string;
            /** @description Null until the problems may be read and the variant is ready. */
            title: string | null;
            /** Format: uuid */
            variantId: string | null;
            /** @description Null while an exam's marks are withheld. */
            points: number | null;
            maxPoints: number;
            attemptsUsed: number;
            /** @description Null where there is no limit. */
            attemptsLeft: number | null;
            isSolved: boolean | null;
        };
        Extension: {
            /** Format: uuid */
            userId: string;
            name: string;
            /** Format: date-time */
            dueAt: string | null;
            extraMinutes: number;
            extraAttempts: number;
        };
        ExtensionInput: {
            /** @description ISO 8601. Without an offset it is in the course's time zone. A date alone is that day's start or end. */
            dueAt?: string | null;
            /** @description Added to the time limit, and to the due and closing times. */
            extraMinutes?: number;
            extraAttempts?: number;
            /** @description Lets the student start a timed assignment again, keeping their work. */
            restartTimer?: boolean;
            reason?: string;
        };
        AssignmentCopyInput: {
            /**
             * Format: uuid
             * @description By default the same course.
             */
            courseId?: string;
            title?: string;
            /** @description Moves every time by this many days, keeping the time on the clock. */
            shiftDays?: number;
        };
        CourseCopyInput: {
            name: string;
            timeZone?: string;
            /** @description Moves every time by this many days, keeping the time on the clock. */
            shiftDays?: number;
        };
        CourseCopy: {
            /** Format: uuid */
            id: string;
            problems: number;
            assignments: number;
        };
        Variant: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            itemId: string;
            /** Format: uuid */
            assignmentId: string;
            /** Format: uuid */
            courseId: string;
            /** @description Counts the variants that the student has had of this item. */
            round: number;
            title: string;
            /** @description Markdown with TeX. */
            statement: string;
            statementHtml: string;
            parameters: {
                [key: string]: number | string;
            };
            readonly answers: components["schemas"]["AnswerField"][];
            figure: {
                svg: string;
                description: string;
            } | null;
            /** @description The figure could not be drawn just now. */
            figureFailed: boolean;
            /** @description The hints released so far. */
            hintsHtml: string[];
            draft: components["schemas"]["Draft"] | null;
            /** @description Null while an exam's marks are withheld. */
            points: number | null;
            maxPoints: number;
            attemptsUsed: number;
            /** @description Null where there is no limit. */
            attemptsLeft: number | null;
            isSolved: boolean | null;
            /** Format: date-time */
            dueAt: string | null;
            /**
             * Format: date-time
             * @description The last moment for work.
             */
            endsAt: string | null;
            /** Format: date-time */
            serverTime: string;
            canSubmit: boolean;
            /** @description A new variant may be asked for. */
            canRenew: boolean;
            showsSolution: boolean;
        };
        AnswerField: {
            name: string;
            /** @enum {string} */
            kind: "number" | "memberForce" | "angle" | "vector" | "choice" | "set" | "symbolic";
            unit: string | null;
            label: string;
            labelHtml: string;
            /** @description Its weight within the problem. */
            points: number;
            readonly options?: string[];
            /** @description Plain text to show for some of the options. */
            shownAs?: {
                [key: string]: string;
            };
            /** @description How many a vector has. */
            components?: number;
            readonly variables?: string[];
        };
        Draft: {
            answers: {
                [key: string]: string;
            };
            /** Format: date-time */
            savedAt: string;
        };
        Pending: {
            /** @enum {string} */
            status: "pending";
        };
        VariantSolution: {
            html: string;
        };
        VariantKey: {
            /** Format: uuid */
            userId: string;
            /** Format: uuid */
            problemId: string;
            version: number;
            seed: string;
            parameters: {
                [key: string]: number | string;
            };
            answers: {
                [key: string]: {
                    value: number | string | number[] | string[];
                    unit: string | null;
                    /** @description As a student might type it. */
                    text: string;
                };
            };
        };
        AnswersInput: {
            answers: {
                [key: string]: string;
            };
        };
        SubmissionReceipt: {
            /** Format: uuid */
            id: string;
            /** @description From 0 to 1, before penalties. Null while withheld. */
            score: number | null;
            answers: {
                [key: string]: components["schemas"]["Mark"];
            };
            typed: {
                [key: string]: string;
            };
            attempt: number;
            /** Format: date-time */
            receivedAt: string;
            isLate: boolean;
            /** @description Taken from the draft when time ran out. */
            isAutomatic: boolean;
            /** @description After this attempt. Null where there is no limit. */
            attemptsLeft: number | null;
        };
        Readings: {
            answers: {
                [key: string]: components["schemas"]["Reading"];
            };
        };
        Reading: {
            /** @enum {string} */
            status: "read" | "invalid" | "blank";
            readAs: string | null;
            tex: string | null;
            /** @description `tex`, typeset. */
            html: string | null;
            feedback: string | null;
        };
        Gradebook: {
            assignments: {
                /** Format: uuid */
                id: string;
                title: string;
                maxPoints: number;
            }[];
            items: components["schemas"]["CourseGrade"][];
            nextCursor: string | null;
        };
        CourseGrade: {
            /** Format: uuid */
            userId: string;
            name: string;
            email: string | null;
            studentId: string | null;
            section: string | null;
            points: number;
            maxPoints: number;
            /** @description In the order of `assignments`. */
            grades: {
                points: number;
                maxPoints: number;
                hasWork: boolean;
                /** @description An attempt that counts was late. */
                isLate: boolean;
                isOverridden: boolean;
                /** Format: uuid */
                assignmentId: string;
            }[];
        };
        AssignmentGrade: {
            /** Format: uuid */
            userId: string;
            name: string;
            email: string | null;
            studentId: string | null;
            section: string | null;
            points: number;
            maxPoints: number;
            hasWork: boolean;
            /** @description An attempt that counts was late. */
            isLate: boolean;
            isOverridden: boolean;
            items: {
                /** Format: uuid */
                id: string;
                points: number;
                attempts: number;
            }[];
        };
        GradeChange: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            userId: string;
            name: string;
            /** @enum {string} */
            cause: "submission" | "close" | "release" | "extension" | "settings" | "regrade" | "override";
            before: number;
            after: number;
            /** Format: uuid */
            itemId: string | null;
            /** Format: uuid */
            actorId: string | null;
            actorName: string | null;
            reason: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        StudentWork: {
            /**
             * Format: uuid
             * @description The assignment's id.
             */
            id: string;
            /** Format: uuid */
            courseId: string;
            title: string;
            timeZone: string;
            /** Format: date-time */
            opensAt: string | null;
            /** Format: date-time */
            dueAt: string | null;
            /** Format: date-time */
            closesAt: string | null;
            /** @enum {string} */
            mode: "homework" | "practice" | "exam";
            timeLimitMinutes: number | null;
            /** @description For each problem. Null for no limit. */
            maxAttempts: number | null;
            /** @description Lost for each earlier attempt. */
            attemptPenalty: number;
            /** @description Lost by any late work. */
            latePenalty: number;
            /** @description Lost as well for each day begun. */
            latePenaltyPerDay: number;
            /** @enum {string} */
            keep: "best" | "last";
            /** @description Earned by an answer that follows from the student's own earlier error. */
            carriedCredit: number | null;
            /** @enum {string} */
            choiceScoring: "first" | "corrected" | "any";
            /** @enum {string} */
            hints: "never" | "afterAttempt" | "always";
            /** @enum {string} */
            solutions: "never" | "afterRelease" | "afterClose" | "whenFinished" | "always";
            /** @enum {string} */
            phase: "upcoming" | "unstarted" | "open" | "late" | "closed";
            /** Format: date-time */
            startedAt: string | null;
            /**
             * Format: date-time
             * @description The last moment for work: the close, or the end of the timer if sooner.
             */
            endsAt: string | null;
            /**
             * Format: date-time
             * @description For a timer that does not trust the browser's clock.
             */
            serverTime: string;
            isTrial: boolean;
            /** @description Null while an exam's marks are withheld. */
            points: number | null;
            maxPoints: number;
            itemCount: number;
            itemsAttempted: number;
            itemsSolved: number | null;
            /** Format: uuid */
            userId: string;
            name: string;
            extension: components["schemas"]["Extension"];
            override: {
                points: number;
                reason: string;
            } | null;
            items: {
                /** Format: uuid */
                id: string;
                /** @description Null until the problems may be read and the variant is ready. */
                title: string | null;
                /** Format: uuid */
                variantId: string | null;
                /** @description Null while an exam's marks are withheld. */
                points: number | null;
                maxPoints: number;
                attemptsUsed: number;
                /** @description Null where there is no limit. */
                attemptsLeft: number | null;
                isSolved: boolean | null;
                override: {
                    points: number;
                    reason: string;
                } | null;
                /** @description Oldest first. */
                variantIds: string[];
            }[];
        };
        OverrideInput: {
            /**
             * Format: uuid
             * @description Without it, the whole assignment.
             */
            itemId?: string;
            /** @description Null removes the override. */
            points: number | null;
            reason: string;
        };
        Regrade: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            assignmentId: string;
            /** @enum {string} */
            state: "previewing" | "previewed" | "applying" | "applied";
            /** @description Students. */
            total: number;
            done: number;
            neverLower: boolean;
            reason: string | null;
            /** Format: date-time */
            createdAt: string;
            gaining: number;
            losing: number;
            /** @description Students with a variant that the corrected problem cannot solve. It keeps its marks. */
            failing: number;
        };
        RegradeSummary: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            assignmentId: string;
            /** @enum {string} */
            state: "previewing" | "previewed" | "applying" | "applied";
            /** @description Students. */
            total: number;
            done: number;
            neverLower: boolean;
            reason: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        RegradeEffect: {
            /** Format: uuid */
            userId: string;
            name: string;
            before: number;
            after: number;
            afterNeverLower: number;
            failure: string | null;
        };
        ApplyRegradeInput: {
            /**
             * @description Holds each student's score on each problem at what it was, or higher.
             * @default false
             */
            neverLower?: boolean;
            reason?: string;
        };
        Analytics: {
            students: number;
            /** @description Students with any work. The figures for grades are of these. */
            started: number;
            maxPoints: number;
            meanPoints: number | null;
            medianPoints: number | null;
            /** @description Students in each tenth of the points, lowest first. */
            distribution: number[];
            problems: components["schemas"]["ProblemStatistics"][];
        };
        ProblemStatistics: {
            /** @description Students. */
            attempted: number;
            /** @description From 0 to 1, of those who attempted it. Null if nobody has. */
            firstTrySuccess: number | null;
            /** @description From 0 to 1, of those who attempted it. Null if nobody has. */
            finalSuccess: number | null;
            /** @description Up to the first right one. */
            meanAttempts: number | null;
            /** @description The correlation of first-try credit with the student's on everything else. */
            discrimination: number | null;
            /** Format: uuid */
            problemId: string;
            title: string;
            assigned: number;
            parts: components["schemas"]["PartStatistics"][];
            hardVariants: components["schemas"]["HardVariant"][];
        };
        PartStatistics: {
            /** @description Students. */
            attempted: number;
            /** @description From 0 to 1, of those who attempted it. Null if nobody has. */
            firstTrySuccess: number | null;
            /** @description From 0 to 1, of those who attempted it. Null if nobody has. */
            finalSuccess: number | null;
            /** @description Up to the first right one. */
            meanAttempts: number | null;
            /** @description The correlation of first-try credit with the student's on everything else. */
            discrimination: number | null;
            name: string;
            label: string;
            labelHtml: string;
            /** @description Commonest first. */
            mistakes: components["schemas"]["MistakeStatistics"][];
        };
        MistakeStatistics: {
            id: string;
            /** @description Words to follow "41%", or the feedback of an author's own mistake. */
            label: string;
            students: number;
            share: number;
        };
        HardVariant: {
            /** @description What the hard variants share. */
            parameters: {
                [key: string]: number | string;
            };
            /**
             * Format: uuid
             * @description One of them.
             */
            variantId: string;
            students: number;
            firstTrySuccess: number;
            othersFirstTrySuccess: number;
        };
        LmsPlatform: {
            /** Format: uuid */
            id: string;
            name: string;
            issuer: string;
            clientId: string;
            deploymentIds: string[];
            /** @description They have tried to launch. Add one to deploymentIds to approve it */
            pendingDeploymentIds: string[];
            authUrl: string;
            tokenUrl: string;
            jwksUrl: string;
            tokenAudience: string | null;
            courses: number;
            /** Format: date-time */
            createdAt: string;
        };
        LmsTool: {
            loginUrl: string;
            /** @description Also the redirect URI and the deep-linking URL */
            launchUrl: string;
            jwksUrl: string;
            canvasUrl: string;
            canvasJson: string;
            domain: string;
            customParameters: string;
            /** @description The first signs. The rest are retired */
            keys: {
                /** Format: uuid */
                id: string;
                pem: string;
                /** Format: date-time */
                createdAt: string;
                /** Format: date-time */
                publishedUntil: string | null;
            }[];
            /** @description Whether VARIGNON_SECRET_KEY protects the stored keys */
            hasSecretKey: boolean;
        };
        LmsInvitation: {
            /** Format: uuid */
            id: string;
            name: string | null;
            /** Format: date-time */
            expiresAt: string;
        };
        LmsSelection: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            courseId: string;
            /**
             * @description To add links to the LMS, or to fill one that leads nowhere
             * @enum {string}
             */
            purpose: "deep-linking" | "link";
            linkTitle: string | null;
            acceptsMany: boolean;
        };
        LmsConnection: {
            platform: string;
            links: components["schemas"]["LmsLink"][];
            /** @description Parked, or still waiting after several failures */
            stuckGrades: number;
            /** @description Null if the LMS offers none */
            roster: {
                isPending: boolean;
                /** Format: date-time */
                readAt: string | null;
                report: {
                    listed: number;
                    added: number;
                    removed: number;
                } | null;
                /** @description Of the latest attempt */
                failure: string | null;
            } | null;
        };
        LmsLink: {
            /** Format: uuid */
            id: string;
            /** @description In the LMS */
            title: string | null;
            assignment: {
                /** Format: uuid */
                id: string;
                title: string;
            };
            /** @description False from deep linking until the first launch */
            isOpened: boolean;
            /** @description False while its grades are stopped */
            isActive: boolean;
            grades: components["schemas"]["DeliveryCounts"];
        };
        DeliveryCounts: {
            waiting: number;
            sent: number;
            parked: number;
        };
        /** @enum {string} */
        DeliveryState: "waiting" | "sent" | "parked";
        LmsGrade: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            linkId: string;
            /** Format: uuid */
            assignmentId: string | null;
            /** Format: uuid */
            userId: string;
            name: string;
            state: components["schemas"]["DeliveryState"];
            /** @description What the LMS last confirmed */
            sentPoints: number | null;
            sentMaxPoints: number | null;
            /** Format: date-time */
            sentAt: string | null;
            /** @description Failures in a row */
            attempts: number;
            /** Format: date-time */
            nextAttemptAt: string | null;
            failure: {
                /** @enum {string} */
                kind: "unreachable" | "busy" | "credentials" | "blocked" | "gone" | "refused" | "malformed" | "no-column";
                detail: string;
            } | null;
        };
        /** @enum {string} */
        WebhookEvent: "submission.graded" | "grade.changed" | "assignment.closed";
        Webhook: {
            /** Format: uuid */
            id: string;
            /**
             * Format: uuid
             * @description Null if it hears of every course
             */
            courseId: string | null;
            url: string;
            events: components["schemas"]["WebhookEvent"][];
            isEnabled: boolean;
            deliveries: components["schemas"]["DeliveryCounts"];
            /** Format: date-time */
            createdAt: string;
        };
        WebhookDelivery: {
            /**
             * Format: uuid
             * @description The webhook-id header
             */
            id: string;
            type: string;
            body: string;
            state: components["schemas"]["DeliveryState"];
            /** @description The latest, oldest first */
            attempts: {
                /** Format: date-time */
                at: string;
                /** @description Null if no reply came */
                status: number | null;
                milliseconds: number;
                failure: string | null;
            }[];
            /** Format: date-time */
            nextAttemptAt: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        ProblemDocument: {
            type: string;
            title: string;
            status: number;
            code: string;
            detail: string;
            requestId: string;
            errors?: ({
                path: string;
                message: string;
            } & {
                [key: string]: unknown;
            })[];
        } & {
            [key: string]: unknown;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    Queues_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Queues"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    SignIn_signIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: string;
                    password: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    SignIn_signOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    SignIn_changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    currentPassword: string;
                    password: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Links_setUp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description What follows the # in the link */
                    secret: string;
                    email: string;
                    name: string;
                    password: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Links_issue: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedLink"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Links_inspect: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description What follows the # in the link */
                    secret: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        name: string;
                        email: string;
                        /** @description The course that the password will open; null for the whole account */
                        courseName: string | null;
                        /** Format: date-time */
                        expiresAt: string;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Links_redeem: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description What follows the # in the link */
                    secret: string;
                    password: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Users_getProfile: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Profile"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Users_updateProfile: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name?: string;
                    locale?: string | null;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Profile"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Users_list: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description Part of a name or an address */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["User"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Users_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: string;
                    name: string;
                    isAdmin?: boolean;
                    canCreateCourses?: boolean;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Users_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Users_erase: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Users_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email?: string;
                    name?: string;
                    isAdmin?: boolean;
                    canCreateCourses?: boolean;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tokens_list: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Token"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tokens_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name?: string;
                    expiresInDays?: number;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        kind: "session" | "api" | "setting";
                        name: string | null;
                        /** Format: date-time */
                        createdAt: string;
                        /** Format: date-time */
                        expiresAt: string | null;
                        /** @description Shown only this once */
                        token: string;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tokens_revoke: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                tokenId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Courses_list: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Course"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Courses_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    timeZone?: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Course"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Courses_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Course"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Courses_delete: {
        parameters: {
            query: {
                /** @description The course's name, since all its work and grades go with it */
                confirm: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Courses_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name?: string;
                    timeZone?: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Course"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Members_list: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description Part of a name or an address */
                q?: string;
                role?: "student" | "assistant" | "instructor";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Member"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Members_add: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: string;
                    name: string;
                    role: components["schemas"]["Role"];
                    studentId?: string | null;
                    loginId?: string | null;
                    lmsId?: string | null;
                    section?: string | null;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Members_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Members_remove: {
        parameters: {
            query?: {
                /** @description Also delete their work and grades in this course, for good */
                erase?: string;
            };
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Members_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name?: string;
                    role?: components["schemas"]["Role"];
                    studentId?: string | null;
                    loginId?: string | null;
                    lmsId?: string | null;
                    section?: string | null;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Members_inviteOrReset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedLink"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Members_inviteAll: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["IssuedLink"][];
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Rosters_preview: {
        parameters: {
            query?: {
                /** @description Makes an address from a login, for a file without addresses */
                emailDomain?: string;
                /** @description The code page of a file that is not Unicode; windows-1252 by default */
                encoding?: string;
                /** @description Remove the students whom the file does not list. Their work stays */
                removeMissing?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "text/csv": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RosterReport"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Rosters_import: {
        parameters: {
            query?: {
                /** @description Makes an address from a login, for a file without addresses */
                emailDomain?: string;
                /** @description The code page of a file that is not Unicode; windows-1252 by default */
                encoding?: string;
                /** @description Remove the students whom the file does not list. Their work stays */
                removeMissing?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "text/csv": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RosterReport"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_search: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description Words that must all be in the title, statement, topic or tags */
                q?: string;
                topic?: string;
                tag?: string;
                difficulty?: number;
                /** @description List the archived problems instead */
                archived?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Problem"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_create: {
        parameters: {
            query?: {
                path?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/yaml": string;
                "application/json": string;
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedProblem"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_facets: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Facets"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemWithSource"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_save: {
        parameters: {
            query?: {
                /** @description The version that was edited: 409 if it is not the latest */
                baseVersion?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/yaml": string;
                "application/json": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedProblem"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_archive: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    path?: string;
                    /**
                     * @description Puts an archived problem back in the bank
                     * @enum {boolean}
                     */
                    archived?: false;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_history: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["ProblemVersion"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Bank_version: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                version: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        version: number;
                        title: string;
                        author: string | null;
                        /** @description Of the source, as UTF-8 */
                        sha256: string;
                        /** Format: date-time */
                        createdAt: string;
                        source: string;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Authoring_preview: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description A problem file, YAML or JSON */
                    source: string;
                    /**
                     * @description The same seed always gives the same variants
                     * @default 1
                     */
                    seed?: string;
                    /** @description Parameters to hold, each in its own unit */
                    set?: {
                        [key: string]: number | string;
                    };
                    locale?: string;
                    /** @description Answers to try, as a student types them */
                    answers?: {
                        [key: string]: string;
                    };
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Preview"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Authoring_check: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description A problem file, YAML or JSON */
                    source: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CheckResult"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Authoring_schema: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Exports_exportMoodle: {
        parameters: {
            query: {
                /** @description Their ids, in order, with commas between them */
                problems: string;
                /** @description Of each problem */
                variants?: number;
                /** @description The same seed always gives the same variants */
                seed?: string;
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/xml": string;
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Exports_exportSheet: {
        parameters: {
            query: {
                /** @description Their ids, in order, with commas between them */
                problems: string;
                /** @description Of each problem */
                variants?: number;
                /** @description The same seed always gives the same variants */
                seed?: string;
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Library_search: {
        parameters: {
            query?: {
                /** @description Words that must all be in the title, statement, topic or tags */
                q?: string;
                topic?: string;
                tag?: string;
                difficulty?: number;
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["LibraryEntry"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Library_facets: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Facets"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Library_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                topic: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        title: string;
                        topic: string | null;
                        tags: string[];
                        difficulty: number | null;
                        /** @description Its folder and name, such as truss/pratt-bridge */
                        id: string;
                        source: string;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Library_figure: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                topic: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        figure: {
                            svg: string;
                            description: string;
                        } | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Library_adopt: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Problem"][];
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    PersonalData_exportAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonalData"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    PersonalData_exportMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonalData"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Assignments_listAssignments: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Assignment"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Assignments_createAssignment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AssignmentInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assignment"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Assignments_getAssignment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assignment"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Assignments_deleteAssignment: {
        parameters: {
            query?: {
                force?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Assignments_updateAssignment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AssignmentChanges"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assignment"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Publishing_publish: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Publication"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Publishing_getPublication: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Publication"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Publishing_unpublish: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Publication"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Publishing_release: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assignment"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Publishing_withdrawRelease: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assignment"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Sitting_listSittings: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["SittingSummary"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Sitting_getSitting: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sitting"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Sitting_startTimer: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sitting"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Sitting_beginTrial: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sitting"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Sitting_endTrial: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Extensions_listExtensions: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Extension"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Extensions_setExtension: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExtensionInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Extension"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Extensions_removeExtension: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Copying_copyAssignment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AssignmentCopyInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assignment"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Copying_copyCourse: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CourseCopyInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CourseCopy"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Variants_getOwnVariant: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Variant"];
                };
            };
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Pending"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Variants_renewVariant: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Pending"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Variants_getVariant: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Variant"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Variants_getSolution: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VariantSolution"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Variants_getKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VariantKey"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Submissions_listSubmissions: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Submission"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Submissions_submit: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: {
                /** @description A repeated key gets the first result. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnswersInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SubmissionReceipt"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Submissions_readAnswers: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnswersInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Readings"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Submissions_saveDraft: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnswersInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Draft"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Gradebook_listCourseGrades: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Gradebook"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Gradebook_exportCourseGrades: {
        parameters: {
            query?: {
                format?: "excel" | "canvas" | "moodle";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Gradebook_listGrades: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["AssignmentGrade"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Gradebook_exportGrades: {
        parameters: {
            query?: {
                format?: "excel" | "canvas" | "moodle";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Gradebook_listGradeChanges: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                userId?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["GradeChange"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Gradebook_getStudentWork: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StudentWork"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Gradebook_overrideGrade: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                userId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OverrideInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StudentWork"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Regrades_listRegrades: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["RegradeSummary"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Regrades_previewRegrade: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Regrade"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Regrades_getRegrade: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Regrade"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Regrades_listRegradeEffects: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["RegradeEffect"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Regrades_applyRegrade: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ApplyRegradeInput"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Regrade"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Analytics_getAnalytics: {
        parameters: {
            query?: {
                /** @description The reply's language, and how decimal commas are read. By default the caller's. */
                locale?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Analytics"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Platforms_list: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["LmsPlatform"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Platforms_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The issuer's host by default */
                    name?: string;
                    issuer: string;
                    clientId: string | number;
                    /** @description Those that may launch */
                    deploymentIds: (string | number)[];
                    /** Format: uri */
                    authUrl: string;
                    /** Format: uri */
                    tokenUrl: string;
                    /** Format: uri */
                    jwksUrl: string;
                    /** @description The token URL by default */
                    tokenAudience?: string | null;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LmsPlatform"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Platforms_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LmsPlatform"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Platforms_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Platforms_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The issuer's host by default */
                    name?: string;
                    clientId?: string | number;
                    /** @description Those that may launch */
                    deploymentIds?: (string | number)[];
                    /** Format: uri */
                    authUrl?: string;
                    /** Format: uri */
                    tokenUrl?: string;
                    /** Format: uri */
                    jwksUrl?: string;
                    /** @description The token URL by default */
                    tokenAudience?: string | null;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LmsPlatform"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tool_describe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LmsTool"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tool_rotateKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LmsTool"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tool_withdrawKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tool_listInvitations: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["LmsInvitation"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tool_invite: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description For the LMS that uses it */
                    name?: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        name: string | null;
                        /** Format: date-time */
                        expiresAt: string;
                        /** @description Shown only now */
                        url: string;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Tool_revokeInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Selections_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LmsSelection"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Selections_choose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description None cancels */
                    assignmentIds: string[];
                    /**
                     * @description Publishes those that are drafts
                     * @default true
                     */
                    publish?: boolean;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The answer for the LMS. Null unless the purpose is deep linking */
                        response: {
                            /** @description Posts `jwt` to `returnUrl` from the browser */
                            page: string;
                            returnUrl: string;
                            jwt: string;
                        } | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    CourseLms_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Null unless the course was made by a launch */
                        connection: components["schemas"]["LmsConnection"] | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    CourseLms_listGrades: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                state?: components["schemas"]["DeliveryState"];
                assignmentId?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["LmsGrade"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    CourseLms_resend: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: uuid */
                    assignmentId?: string;
                    /** Format: uuid */
                    linkId?: string;
                    /** Format: uuid */
                    userId?: string;
                    /**
                     * @description Also those that the LMS has confirmed, which overwrites edits made there
                     * @default false
                     */
                    all?: boolean;
                };
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        queued: number;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    CourseLms_requestRoster: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    CourseLms_changeLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    isActive: boolean;
                };
            };
        };
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Webhooks_list: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Webhook"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Webhooks_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: uri */
                    url: string;
                    events?: components["schemas"]["WebhookEvent"][];
                    isEnabled?: boolean;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /**
                         * Format: uuid
                         * @description Null if it hears of every course
                         */
                        courseId: string | null;
                        url: string;
                        events: components["schemas"]["WebhookEvent"][];
                        isEnabled: boolean;
                        deliveries: components["schemas"]["DeliveryCounts"];
                        /** Format: date-time */
                        createdAt: string;
                        /** @description Shown only now */
                        secret: string;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Webhooks_listForAll: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Webhook"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Webhooks_createForAll: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: uri */
                    url: string;
                    events?: components["schemas"]["WebhookEvent"][];
                    isEnabled?: boolean;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /**
                         * Format: uuid
                         * @description Null if it hears of every course
                         */
                        courseId: string | null;
                        url: string;
                        events: components["schemas"]["WebhookEvent"][];
                        isEnabled: boolean;
                        deliveries: components["schemas"]["DeliveryCounts"];
                        /** Format: date-time */
                        createdAt: string;
                        /** @description Shown only now */
                        secret: string;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Webhooks_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Webhooks_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Webhooks_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: uri */
                    url?: string;
                    events?: components["schemas"]["WebhookEvent"][];
                    isEnabled?: boolean;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Webhooks_rotateSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        /**
                         * Format: uuid
                         * @description Null if it hears of every course
                         */
                        courseId: string | null;
                        url: string;
                        events: components["schemas"]["WebhookEvent"][];
                        isEnabled: boolean;
                        deliveries: components["schemas"]["DeliveryCounts"];
                        /** Format: date-time */
                        createdAt: string;
                        /** @description Shown only now */
                        secret: string;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Deliveries_list: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                state?: components["schemas"]["DeliveryState"];
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["WebhookDelivery"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Deliveries_replay: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                deliveryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        queued: number;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Deliveries_replayFailed: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        queued: number;
                    };
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
    Deliveries_ping: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            /** @description A refusal, as an RFC 9457 problem document */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["ProblemDocument"];
                };
            };
        };
    };
}

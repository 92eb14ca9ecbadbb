# Served as /api/v1/openapi.json, with every property of every schema marked as required.
# Tests hold the paths to the route table, and the schemas to real answers.
openapi: 3.1.0
info:
  title: Stringent
  version: '1'
  description: >-
    Problems, submissions, courses, grades and scoreboards, with the rights of the token's account.
    Every key of an answer is always present, and later releases may add more. Text that is missing is empty.
    Messages, notes and descriptions are for people, and their wording may change.
security:
  - token: []

paths:
  /health:
    get:
      operationId: health
      tags: [Site]
      summary: Whether the site can take submissions
      security: []
      responses:
        '200':
          description: It can.
          content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}
        '503':
          description: It cannot, for now.
          content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/openapi.json:
    get:
      operationId: describeApi
      tags: [Site]
      summary: This document
      security: []
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {type: object}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/me:
    get:
      operationId: getAccount
      tags: [Site]
      summary: The token's account
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/problems:
    get:
      operationId: listProblems
      tags: [Problems]
      summary: The problems that you may practise on, by name
      parameters:
        - $ref: '#/components/parameters/topic'
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ProblemPage'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/problems/{problem}:
    get:
      operationId: getProblem
      tags: [Problems]
      summary: A problem's statement, limits and samples
      parameters:
        - $ref: '#/components/parameters/problem'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Problem'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/tasks/{task}:
    get:
      operationId: getTask
      tags: [Problems]
      summary: The same for a problem of an assignment, in the version that it has pinned
      parameters:
        - $ref: '#/components/parameters/task'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Problem'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/problems/{problem}/submissions:
    post:
      operationId: submitPractice
      tags: [Submissions]
      summary: Submit for practice
      parameters:
        - $ref: '#/components/parameters/problem'
        - $ref: '#/components/parameters/file'
      requestBody: {$ref: '#/components/requestBodies/Source'}
      responses:
        '201': {$ref: '#/components/responses/Created'}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/tasks/{task}/submissions:
    post:
      operationId: submitTask
      tags: [Submissions]
      summary: Hand in for an assignment
      description: Refused with 403 after the close, and when no attempt is left.
      parameters:
        - $ref: '#/components/parameters/task'
        - $ref: '#/components/parameters/file'
      requestBody: {$ref: '#/components/requestBodies/Source'}
      responses:
        '201': {$ref: '#/components/responses/Created'}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/submissions:
    get:
      operationId: listOwnSubmissions
      tags: [Submissions]
      summary: Your submissions, newest first
      parameters:
        - $ref: '#/components/parameters/inAssignment'
        - $ref: '#/components/parameters/toProblem'
        - $ref: '#/components/parameters/verdict'
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/before'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/SubmissionPage'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses/{course}/submissions:
    get:
      operationId: listCourseSubmissions
      tags: [Submissions]
      summary: A course's submissions, newest first, for its staff
      parameters:
        - $ref: '#/components/parameters/course'
        - $ref: '#/components/parameters/inAssignment'
        - $ref: '#/components/parameters/toProblem'
        - $ref: '#/components/parameters/verdict'
        - $ref: '#/components/parameters/username'
        - name: weakness
          in: query
          description: Only those whose current result has this weakness. Under strict judging, a failure by a broken hash counts.
          schema: {type: string, enum: [hash, growth]}
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/before'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/SubmissionPage'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/submissions/{submission}:
    get:
      operationId: getSubmission
      tags: [Submissions]
      summary: A submission, with its result once it has one
      description: Ask again until `state` is `done`, and for the explanation until `explaining` is false.
      parameters:
        - $ref: '#/components/parameters/submission'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Submission'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/submissions/{submission}/source:
    get:
      operationId: getSource
      tags: [Submissions]
      summary: The bytes that were submitted; several files come as a zip
      parameters:
        - $ref: '#/components/parameters/submission'
        - {name: file, in: query, description: Only this one of its `files`, schema: {type: string}}
      responses:
        '200':
          description: OK
          content: {application/octet-stream: {}, application/zip: {}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/problems/{problem}/runs:
    post:
      operationId: runPractice
      tags: [Runs]
      summary: Try a program on the samples or on your own input
      parameters:
        - $ref: '#/components/parameters/problem'
      requestBody: {$ref: '#/components/requestBodies/Trial'}
      responses:
        '201': {$ref: '#/components/responses/Created'}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/tasks/{task}/runs:
    post:
      operationId: runTask
      tags: [Runs]
      summary: The same for a problem of an assignment, using no attempt
      parameters:
        - $ref: '#/components/parameters/task'
      requestBody: {$ref: '#/components/requestBodies/Trial'}
      responses:
        '201': {$ref: '#/components/responses/Created'}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/runs/{run}:
    get:
      operationId: getRun
      tags: [Runs]
      summary: A run, with its outputs once it has ended
      description: Ask again until `state` is `done`. Runs are kept for an hour.
      parameters:
        - $ref: '#/components/parameters/run'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses:
    get:
      operationId: listCourses
      tags: [Courses]
      summary: Your courses
      parameters:
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/CoursePage'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses/{course}:
    get:
      operationId: getCourse
      tags: [Courses]
      summary: A course, and your role in it
      parameters:
        - $ref: '#/components/parameters/course'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Course'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses/{course}/people:
    get:
      operationId: listPeople
      tags: [Courses]
      summary: Everyone in a course, for its staff
      parameters:
        - $ref: '#/components/parameters/course'
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/PersonPage'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses/{course}/assignments:
    get:
      operationId: listAssignments
      tags: [Courses]
      summary: A course's assignments, by due time
      description: To a student, one that has not opened shows no instructions and no tasks.
      parameters:
        - $ref: '#/components/parameters/course'
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/AssignmentPage'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses/{course}/assignments/{assignment}:
    get:
      operationId: getAssignment
      tags: [Courses]
      summary: One assignment
      parameters:
        - $ref: '#/components/parameters/course'
        - $ref: '#/components/parameters/assignment'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Assignment'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses/{course}/grades:
    get:
      operationId: listGrades
      tags: [Courses]
      summary: Grades with their working
      description: Staff get every enrolled student, by name. A student gets only themselves.
      parameters:
        - $ref: '#/components/parameters/course'
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/GradesPage'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/scoreboard:
    get:
      operationId: getPracticeScoreboard
      tags: [Scoreboards]
      summary: The scoreboard of practice
      parameters:
        - $ref: '#/components/parameters/by'
        - $ref: '#/components/parameters/as'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Scoreboard'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses/{course}/scoreboard:
    get:
      operationId: getCourseScoreboard
      tags: [Scoreboards]
      summary: A course's scoreboard
      parameters:
        - $ref: '#/components/parameters/course'
        - $ref: '#/components/parameters/by'
        - $ref: '#/components/parameters/as'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Scoreboard'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/courses/{course}/assignments/{assignment}/scoreboard:
    get:
      operationId: getAssignmentScoreboard
      tags: [Scoreboards]
      summary: An assignment's scoreboard
      parameters:
        - $ref: '#/components/parameters/course'
        - $ref: '#/components/parameters/assignment'
        - $ref: '#/components/parameters/by'
        - $ref: '#/components/parameters/as'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Scoreboard'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/boards/{link}/scoreboard:
    get:
      operationId: getLinkedScoreboard
      tags: [Scoreboards]
      summary: A scoreboard by its public link
      security: []
      parameters:
        - $ref: '#/components/parameters/link'
        - $ref: '#/components/parameters/by'
        - $ref: '#/components/parameters/as'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Scoreboard'}}}
        default: {$ref: '#/components/responses/Refused'}
  /api/v1/boards/{link}/assignments/{assignment}/scoreboard:
    get:
      operationId: getLinkedAssignmentScoreboard
      tags: [Scoreboards]
      summary: An assignment's scoreboard by its course's public link
      security: []
      parameters:
        - $ref: '#/components/parameters/link'
        - $ref: '#/components/parameters/assignment'
        - $ref: '#/components/parameters/by'
        - $ref: '#/components/parameters/as'
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/Scoreboard'}}}
        default: {$ref: '#/components/responses/Refused'}

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: Make one on your account page.

  parameters:
    problem: {name: problem, in: path, required: true, schema: {type: string}, example: count-occurrences}
    task: {name: task, in: path, required: true, schema: {type: integer, format: int64}}
    submission: {name: submission, in: path, required: true, schema: {type: integer, format: int64}}
    run: {name: run, in: path, required: true, schema: {type: integer, format: int64}}
    course: {name: course, in: path, required: true, schema: {type: integer, format: int64}}
    assignment: {name: assignment, in: path, required: true, schema: {type: integer, format: int64}}
    link: {name: link, in: path, required: true, schema: {type: string}, description: The secret of a public link}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 100}}
    page: {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
    before: {name: before, in: query, schema: {type: integer, format: int64}, description: Only those with a lower id}
    topic: {name: topic, in: query, schema: {type: string}, example: kmp}
    inAssignment: {name: assignment, in: query, schema: {type: integer, format: int64}}
    toProblem: {name: problem, in: query, schema: {type: string}, description: An unknown name matches nothing}
    username: {name: username, in: query, schema: {type: string}, description: An unknown name matches nothing}
    verdict: {name: verdict, in: query, schema: {$ref: '#/components/schemas/Verdict'}}
    file: {name: file, in: query, schema: {type: string}, description: The name to keep the source under}
    by: {name: by, in: query, schema: {type: string, enum: [points, icpc]}}
    as: {name: as, in: query, schema: {type: string, enum: [student]}, description: Lets staff see what students see}

  requestBodies:
    Source:
      description: >-
        A source in any usual encoding, or a zip of sources: as the upload `file` of a multipart form, which may be
        repeated, or under any other content type as the body itself. At most 50 sources, 1 MiB of source and a zip of
        20 MB.
      required: true
      content:
        text/plain: {schema: {type: string}}
        application/zip: {}
        multipart/form-data:
          schema:
            type: object
            properties:
              file: {type: array, items: {type: string, contentMediaType: application/octet-stream}}
              leftOut:
                description: For the record, what the sender has itself left out. Each is a reason, a space and a name.
                type: array
                items: {type: string}
    Trial:
      description: >-
        The program as `source`, or as `file` like a submission. Several `source` fields need a `fileName` each. Without
        `input`, the samples are run.
      required: true
      content:
        multipart/form-data:
          schema:
            type: object
            properties:
              source: {type: string}
              file: {type: array, items: {type: string, contentMediaType: application/octet-stream}}
              input: {type: string}
        application/x-www-form-urlencoded:
          schema:
            type: object
            properties:
              source: {type: string}
              fileName: {type: string, description: The name that compile errors give the source}
              input: {type: string}

  responses:
    Created:
      description: Stored, and in the queue.
      headers:
        Location: {description: The path to ask for the result, schema: {type: string}}
      content: {application/json: {schema: {$ref: '#/components/schemas/Created'}}}
    Refused:
      description: >-
        400 a bad parameter, 401 no valid token, 403 not allowed, 404 not there or not yours to see, 405 the wrong method,
        413 too large, 422 understood but refused, 429 too many, 500 our fault, 503 out of order for now.
      headers:
        Retry-After: {description: 'With 429, the seconds to wait', schema: {type: integer}}
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Refusal'}}}

  schemas:
    Refusal:
      description: Problem details, as in RFC 9457.
      type: object
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: "What went wrong, for a person to read"}
    Health:
      type: object
      properties:
        status: {type: string, enum: [ok, unavailable]}
    Created:
      type: object
      properties:
        id: {type: integer, format: int64}
        url: {type: string, description: Its address on the site}
    Account:
      type: object
      properties:
        username: {type: string}
        name: {type: string}
        email: {type: string}
        role: {type: string, enum: [student, instructor, admin]}
    ProblemPage:
      type: object
      properties:
        total: {type: integer, format: int64}
        items: {type: array, items: {$ref: '#/components/schemas/ProblemSummary'}}
        next: {type: [string, 'null'], description: The path of the next page}
    ProblemSummary:
      type: object
      properties:
        name: {type: string}
        title: {type: string}
        topic: {type: string}
        difficulty: {type: string}
        version: {type: integer}
    Problem:
      type: object
      properties:
        name: {type: string}
        title: {type: string}
        topic: {type: string}
        difficulty: {type: string}
        version: {type: integer}
        statement: {type: string, description: Markdown with TeX between dollar signs}
        constraints: {type: array, items: {type: string}}
        cpuLimitMillis: {type: integer, format: int64}
        memoryLimitBytes: {type: integer, format: int64}
        forbidden: {$ref: '#/components/schemas/Forbidden'}
        strict: {$ref: '#/components/schemas/Strict'}
        help: {$ref: '#/components/schemas/Help'}
        groups: {type: array, items: {$ref: '#/components/schemas/Group'}}
        samples: {type: array, items: {$ref: '#/components/schemas/Sample'}}
        starterCode: {type: string}
        signature: {type: [string, 'null'], description: "The method of a class Solution, if the problem takes one"}
        functionStarterCode: {type: [string, 'null'], description: Null if the problem takes only whole programs}
    Group:
      type: object
      properties:
        name: {type: string}
        points: {type: number}
        needs: {type: array, items: {type: string}, description: Groups that must pass first}
        secret: {type: boolean}
    Sample:
      type: object
      properties:
        input: {type: string}
        answer: {type: [string, 'null'], description: Null until the reference has given it}
        cut: {type: boolean, description: Whether the input or the answer was cut after 16 KiB}
        description: {type: string}
    Verdict:
      type: string
      enum: [AC, WA, TLE, MLE, RTE, OLE, CE, JE]
    State:
      type: string
      enum: [queued, judging, done]
    SubmissionPage:
      type: object
      properties:
        total: {type: integer, format: int64}
        items: {type: array, items: {$ref: '#/components/schemas/SubmissionSummary'}}
        next: {type: [string, 'null'], description: The path of the next page}
    SubmissionSummary:
      type: object
      properties:
        id: {type: integer, format: int64}
        username: {type: string}
        problem: {type: string}
        version: {type: integer}
        assignment: {type: [integer, 'null'], format: int64, description: Null for practice}
        file: {type: string}
        receivedAt: {type: string, format: date-time}
        verdict: {oneOf: [{$ref: '#/components/schemas/Verdict'}, {type: 'null'}], description: Null until it is judged}
        score: {type: [number, 'null'], description: Out of 100}
        cpuMillis: {type: [integer, 'null'], format: int64, description: Of the slowest test}
    Submission:
      type: object
      properties:
        id: {type: integer, format: int64}
        username: {type: string}
        problem: {type: string}
        version: {type: integer, description: Of the problem}
        assignment: {type: [integer, 'null'], format: int64, description: Null for practice}
        file: {type: string, description: The first of the files}
        files: {type: array, items: {type: string}, description: 'The sources, by the names that diagnostics and crashes use for several'}
        leftOut: {type: array, items: {$ref: '#/components/schemas/LeftOut'}}
        language: {type: string, examples: [java]}
        receivedAt: {type: string, format: date-time}
        state: {$ref: '#/components/schemas/State'}
        place: {type: integer, description: "In the queue, from 1, or else 0"}
        verdict: {oneOf: [{$ref: '#/components/schemas/Verdict'}, {type: 'null'}]}
        score: {type: [number, 'null'], description: Out of 100}
        cpuMillis: {type: [integer, 'null'], format: int64, description: Of the slowest test}
        message: {type: string}
        diagnostics: {type: array, items: {$ref: '#/components/schemas/Diagnostic'}}
        groups: {type: array, items: {$ref: '#/components/schemas/GroupResult'}}
        tests: {type: array, items: {$ref: '#/components/schemas/TestResult'}}
        failure: {oneOf: [{$ref: '#/components/schemas/Failure'}, {type: 'null'}]}
        cpuLimitMillis: {type: integer, format: int64, description: The limit for each test}
        explaining: {type: boolean, description: Whether an explanation is still to come}
        counterexample: {oneOf: [{$ref: '#/components/schemas/Counterexample'}, {type: 'null'}]}
        growth: {oneOf: [{$ref: '#/components/schemas/Growth'}, {type: 'null'}]}
        diagnosis: {oneOf: [{$ref: '#/components/schemas/Diagnosis'}, {type: 'null'}]}
        note: {type: string, description: Why there is neither of those two}
        weakness: {oneOf: [{$ref: '#/components/schemas/Weakness'}, {type: 'null'}]}
        remark: {type: string, description: 'How the program was built, such as which of several main methods was run'}
    LeftOut:
      description: Something that was sent with the sources and is no part of the solution.
      type: object
      properties:
        file: {type: string, description: "A folder's name ends in a slash; … stands for the rest of a long list"}
        reason: {type: string, enum: [TEST, DESCRIPTOR, EMPTY, COPY, BUILD_OUTPUT, SETTINGS, NOT_SOURCE, LITTER]}
    Diagnostic:
      description: An error from the compiler.
      type: object
      properties:
        file: {type: string}
        line: {type: integer, description: From 1; 0 if the error has no place}
        column: {type: integer, description: From 1}
        message: {type: string}
        sourceLine: {type: string}
        advice: {type: string, description: 'The likely cause in plain words; empty if none is known, or an earlier error has the same'}
    GroupResult:
      type: object
      properties:
        name: {type: string}
        verdict: {oneOf: [{$ref: '#/components/schemas/Verdict'}, {type: 'null'}], description: Null if it was skipped}
        points: {type: number}
        score: {type: number}
        passed: {type: integer}
        total: {type: integer}
        secret: {type: boolean}
    TestResult:
      type: object
      properties:
        group: {type: string}
        name: {type: string}
        verdict: {$ref: '#/components/schemas/Verdict'}
        cpuMillis: {type: integer, format: int64}
    Failure:
      description: The first failing test. A secret one has no excerpts.
      type: object
      properties:
        group: {type: string}
        name: {type: string}
        family: {type: string}
        secret: {type: boolean}
        verdict: {$ref: '#/components/schemas/Verdict'}
        input: {oneOf: [{$ref: '#/components/schemas/Excerpt'}, {type: 'null'}]}
        expected: {oneOf: [{$ref: '#/components/schemas/Excerpt'}, {type: 'null'}]}
        actual: {oneOf: [{$ref: '#/components/schemas/Excerpt'}, {type: 'null'}]}
        stderr: {type: string}
        crash: {oneOf: [{$ref: '#/components/schemas/Crash'}, {type: 'null'}]}
        call: {oneOf: [{$ref: '#/components/schemas/Call'}, {type: 'null'}]}
        extraInput: {type: [string, 'null'], description: "Only where strict judging made the test for this program: all of its input"}
    Excerpt:
      description: A short part of an input or output, with control characters and invalid UTF-8 written as escapes.
      type: object
      properties:
        text: {type: string}
        mark: {type: integer, description: "The index of the first difference, or -1"}
        cutBefore: {type: boolean}
        cutAfter: {type: boolean}
    Crash:
      type: object
      properties:
        exception: {type: string}
        message: {type: string}
        file: {type: string, description: 'That of the line; empty if there is none, and in results of release 1.0.0'}
        line: {type: integer, description: "The innermost of the program's own, from 1; 0 if there is none"}
        sourceLine: {type: string}
        trace: {type: array, items: {type: string}}
    Counterexample:
      type: object
      properties:
        kind: {type: string, enum: [shortest, reduced]}
        verdict: {$ref: '#/components/schemas/Verdict'}
        input: {type: string, description: "All of it, which may be megabytes"}
        size: {type: integer, format: int64, description: "Its number of letters, of which each number in a sequence is one"}
        description: {type: string}
        letters: {type: string, description: "Those over which every smaller input passed, and then any such numbers, each on a line of its own"}
        expected: {type: string}
        actual: {type: string}
        expectedWindow: {$ref: '#/components/schemas/Window'}
        actualWindow: {$ref: '#/components/schemas/Window'}
        message: {type: string}
        stderr: {type: string}
        crash: {oneOf: [{$ref: '#/components/schemas/Crash'}, {type: 'null'}]}
        call: {oneOf: [{$ref: '#/components/schemas/Call'}, {type: 'null'}]}
        original: {type: [string, 'null'], description: 'Where a transform derives the input, what it is derived from. Then kind, size and letters are about this'}
    Call:
      description: The run of a solution that is a function. Long values are cut short.
      type: object
      properties:
        text: {type: string, examples: ['countOccurrences("aaa", "aa")']}
        returned: {type: [string, 'null'], description: Null if the call did not return}
        expected: {type: [string, 'null'], description: Null unless the verdict is WA}
        number: {type: integer, description: "Which of the input's cases this is, from 1"}
        whole: {type: boolean, description: Whether this says all that the input and the outputs do}
    Window:
      description: Where a shown output lies in the whole.
      type: object
      properties:
        mark: {type: integer, description: "The index of the first difference, or -1"}
        cutBefore: {type: boolean}
        cutAfter: {type: boolean}
    Diagnosis:
      description: Where the program goes wrong. It follows the counterexample by a few seconds, while `explaining` is true.
      type: object
      properties:
        message: {type: string}
        fault: {type: string, enum: [wrongTable, afterTable, crash, hang, slip, lead]}
        lines: {type: array, maxItems: 3, items: {type: integer}, description: The likeliest first}
        files: {type: array, items: {type: string}, description: The file of each line}
        clues:
          description: The same lines, each with what was seen of it
          type: array
          items:
            type: object
            properties:
              file: {type: string}
              line: {type: integer}
              sourceLine: {type: string}
              reason: {type: string}
        table: {oneOf: [{$ref: '#/components/schemas/WrongTable'}, {type: 'null'}]}
        rightTable: {type: string, description: 'The name of a table that was found to be right, or empty'}
        stop: {oneOf: [{$ref: '#/components/schemas/Stop'}, {type: 'null'}]}
    WrongTable:
      description: The program's own table beside the right one, on the smallest input found on which they differ.
      type: object
      properties:
        name: {type: string, examples: [next]}
        kind: {type: string, examples: [the prefix function]}
        index: {type: integer, description: Of the first wrong entry}
        expected: {type: integer}
        actual: {type: integer}
        input: {type: string}
        file: {type: string}
        line: {type: integer, description: 'The last to write that entry, or else the one that made the table'}
        step: {type: integer, format: int64, description: 'The step at which that line ran, in a trace of this input'}
        written: {type: boolean, description: Whether any line wrote the entry}
        entries:
          type: array
          items:
            type: object
            properties:
              index: {type: integer}
              label: {type: string, description: "The letter or the trie's node that it stands for"}
              expected: {type: [integer, 'null'], description: Null where any value will do}
              actual: {type: integer}
    Stop:
      description: The line at which the program crashed or was still going round, and its variables there.
      type: object
      properties:
        file: {type: string}
        line: {type: integer}
        values:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              value: {type: string}
    Growth:
      description: How time grows with size. It is advice, and changes no grade.
      type: object
      properties:
        family: {type: string}
        exponent: {type: number}
        points: {type: array, items: {$ref: '#/components/schemas/Timing'}}
        referenceExponent: {type: [number, 'null']}
        referencePoints: {type: array, items: {$ref: '#/components/schemas/Timing'}}
        sizeLimit: {type: integer, description: The largest size that the problem allows}
        cpuMillisAtSizeLimit: {type: number, description: "An estimate of what the program would need there; the time limit if its curve stays under that"}
        cpuLimitMillis: {type: integer, format: int64}
        file: {type: [string, 'null']}
        line: {type: [integer, 'null'], description: The one that does most of the work; null where that could only be timed}
        lineMessage: {type: [string, 'null'], description: How its work grows}
    Weakness:
      description: What is wrong with a program that has passed every test.
      type: object
      properties:
        kind: {type: string, enum: [hash, growth]}
        message: {type: string}
        input: {type: [string, 'null'], description: On which it fails; null for a growth}
        expected: {type: [string, 'null']}
        actual: {type: [string, 'null']}
        file: {type: [string, 'null']}
        line: {type: [integer, 'null']}
        exponent: {type: [number, 'null'], description: Null for a hash}
        collision:
          description: Null for a growth
          type: [object, 'null']
          properties:
            words: {type: array, items: {type: string}, description: The two that collide}
            hashes:
              type: array
              items:
                type: object
                properties:
                  base: {type: string}
                  modulus: {type: string, description: 'Digits, or such as "2^64" and "2^61 - 1"'}
                  file: {type: string}
                  line: {type: integer}
    Timing:
      type: object
      properties:
        size: {type: integer}
        cpuMillis: {type: number}
    Run:
      type: object
      properties:
        id: {type: integer, format: int64}
        state: {$ref: '#/components/schemas/State'}
        place: {type: integer, description: "In the queue, from 1, or else 0"}
        verdict: {oneOf: [{$ref: '#/components/schemas/Verdict'}, {type: 'null'}], description: That of the first case to fail}
        message: {type: string, description: 'With CE and JE, which have no cases; otherwise any remark on how it was built'}
        diagnostics: {type: array, items: {$ref: '#/components/schemas/Diagnostic'}}
        cases: {type: array, items: {$ref: '#/components/schemas/RunCase'}}
        files: {type: array, items: {type: string}, description: 'The sources, by the names that diagnostics and crashes use for several'}
        leftOut: {type: array, items: {$ref: '#/components/schemas/LeftOut'}}
    RunCase:
      type: object
      properties:
        name: {type: string, description: For a person to read}
        verdict: {$ref: '#/components/schemas/Verdict'}
        message: {type: string}
        cpuMillis: {type: integer, format: int64}
        input: {$ref: '#/components/schemas/Excerpt'}
        expected:
          description: Null where the problem has no answer for the input. AC then only says that the program ended well.
          oneOf: [{$ref: '#/components/schemas/Excerpt'}, {type: 'null'}]
        actual: {$ref: '#/components/schemas/Excerpt'}
        stderr: {type: string}
        crash: {oneOf: [{$ref: '#/components/schemas/Crash'}, {type: 'null'}]}
        call: {oneOf: [{$ref: '#/components/schemas/Call'}, {type: 'null'}]}
    CoursePage:
      type: object
      properties:
        total: {type: integer, format: int64}
        items: {type: array, items: {$ref: '#/components/schemas/Course'}}
        next: {type: [string, 'null'], description: The path of the next page}
    Course:
      type: object
      properties:
        id: {type: integer, format: int64}
        name: {type: string}
        term: {type: string}
        zone: {type: string, description: Where its deadlines fall}
        lateDays: {type: integer}
        archived: {type: boolean}
        role: {type: string, enum: [student, assistant, instructor], description: Yours}
    PersonPage:
      type: object
      properties:
        total: {type: integer, format: int64}
        items: {type: array, items: {$ref: '#/components/schemas/Person'}}
        next: {type: [string, 'null'], description: The path of the next page}
    Person:
      type: object
      properties:
        username: {type: string}
        name: {type: string}
        email: {type: string}
        studentId: {type: string}
        section: {type: string}
        role: {type: string, enum: [student, assistant, instructor]}
        dropped: {type: boolean}
    AssignmentPage:
      type: object
      properties:
        total: {type: integer, format: int64}
        items: {type: array, items: {$ref: '#/components/schemas/Assignment'}}
        next: {type: [string, 'null'], description: The path of the next page}
    Assignment:
      description: A student gets the times and the attempt limit that hold for them, with any extension.
      type: object
      properties:
        id: {type: integer, format: int64}
        title: {type: string}
        instructions: {type: string, description: Markdown}
        opensAt: {type: string, format: date-time}
        dueAt: {type: string, format: date-time}
        closesAt: {type: [string, 'null'], format: date-time}
        penaltyPercentPerDay: {type: integer}
        maxLateDays: {type: integer}
        attemptLimit: {type: [integer, 'null'], description: For each task}
        counting: {type: string, enum: [best, last]}
        exam: {type: boolean}
        help: {$ref: '#/components/schemas/Help'}
        strict: {$ref: '#/components/schemas/Strict'}
        maxPoints: {type: number}
        tasks: {type: array, items: {$ref: '#/components/schemas/Task'}}
    Task:
      description: A problem as set in one assignment.
      type: object
      properties:
        id: {type: integer, format: int64}
        label: {type: string}
        problem: {type: string}
        title: {type: string}
        points: {type: number}
        forbidden: {$ref: '#/components/schemas/Forbidden'}
    Help:
      description: >-
        How much students are told. An assignment gives what holds while it takes work, and a problem what holds for you
        now. Only an assignment from before there was a choice has counterexamples-and-growth.
      type: string
      enum: [everything, counterexamples-and-growth, counterexamples, none]
    Strict:
      description: Whether an input that breaks the program's own hash counts as one more test of the last group.
      type: boolean
    Forbidden:
      description: >-
        What a solution may not use: the sets search, sorting and hashCode, and full names of packages, classes and
        methods. A breach is a compile error. Empty if there is no rule, as in practice.
      type: array
      items: {type: string}
    GradesPage:
      type: object
      properties:
        total: {type: integer, format: int64}
        items: {type: array, items: {$ref: '#/components/schemas/Grades'}}
        next: {type: [string, 'null'], description: The path of the next page}
    Grades:
      type: object
      properties:
        student: {$ref: '#/components/schemas/Person'}
        points: {type: number}
        lateDaysLeft: {type: integer}
        assignments: {type: array, items: {$ref: '#/components/schemas/AssignmentGrade'}}
    AssignmentGrade:
      type: object
      properties:
        id: {type: integer, format: int64, description: The assignment's}
        title: {type: string}
        dueAt: {type: string, format: date-time, description: With any extension}
        points: {type: number, description: "Tasks plus adjustments, and never below 0"}
        maxPoints: {type: number}
        daysLate: {type: integer}
        lateDaysSpent: {type: integer}
        adjustments: {type: array, items: {$ref: '#/components/schemas/Adjustment'}}
        tasks: {type: array, items: {$ref: '#/components/schemas/TaskGrade'}}
    Adjustment:
      type: object
      properties:
        points: {type: number}
        reason: {type: string}
    TaskGrade:
      type: object
      properties:
        id: {type: integer, format: int64, description: The task's}
        problem: {type: string}
        submission: {type: [integer, 'null'], format: int64, description: The one that counts}
        earned: {type: number, description: Before the penalty}
        daysLate: {type: integer}
        penaltyPercent: {type: integer}
        points: {type: number}
        attemptsUsed: {type: integer}
        pending: {type: boolean, description: Whether one still waits to be judged}
    Scoreboard:
      description: A page of 100 ranks, under the same audience and freeze as on the site.
      type: object
      properties:
        scoring: {type: string, enum: [points, icpc]}
        frozenSince: {type: [string, 'null'], format: date-time}
        aliases: {type: boolean, description: Whether the names are aliases}
        columns: {type: array, items: {$ref: '#/components/schemas/Column'}}
        total: {type: integer}
        items: {type: array, items: {$ref: '#/components/schemas/Rank'}}
        next: {type: [string, 'null'], description: The path of the next page}
    Column:
      type: object
      properties:
        label: {type: string}
        title: {type: string}
        maxPoints: {type: number}
        solvers: {type: integer}
    Rank:
      type: object
      properties:
        rank: {type: integer, description: Shared by ties}
        name: {type: string}
        own: {type: boolean}
        points: {type: number}
        solved: {type: integer}
        penaltyMinutes: {type: integer, format: int64}
        cells: {type: array, items: {$ref: '#/components/schemas/Cell'}, description: One for each column}
    Cell:
      description: One problem, or on a course's scoreboard the sum over one assignment.
      type: object
      properties:
        points: {type: number}
        solved: {type: integer, description: How many problems are accepted}
        tries: {type: integer, description: Up to the first accepted one; CE and JE are not counted}
        pending: {type: integer, description: 'Submissions still to be judged, or hidden by a freeze'}
        solveMinutes: {type: integer, format: int64, description: From the opening to the solve}
        firstSolves: {type: integer, description: On how many problems nobody was earlier}

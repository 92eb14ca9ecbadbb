package stringent.web;

import stringent.account.SignUp;
import stringent.course.Membership;
import stringent.site.Site;
import stringent.web.account.AccountRoutes;
import stringent.web.account.SignInRoutes;
import stringent.web.admin.StatusRoutes;
import stringent.web.admin.UserRoutes;
import stringent.web.api.CourseApi;
import stringent.web.api.OpenApi;
import stringent.web.api.SubmissionListApi;
import stringent.web.authoring.AuthoringRoutes;
import stringent.web.course.CourseAccess;
import stringent.web.course.CoursePages;
import stringent.web.gradebook.ExportRoutes;
import stringent.web.http.Access;
import stringent.web.http.Response;
import stringent.web.http.Routes;
import stringent.web.http.WebServer;
import stringent.web.http.WebSettings;
import stringent.web.lesson.LessonRoutes;
import stringent.web.problem.ProblemApi;
import stringent.web.problem.ProblemListRoutes;
import stringent.web.problem.WorkspaceApi;
import stringent.web.problem.WorkspaceRoutes;
import stringent.web.rejudge.RejudgeRoutes;
import stringent.web.scoreboard.BoardSettingsRoutes;
import stringent.web.scoreboard.ScoreboardRoutes;
import stringent.web.submission.SecretTestRoutes;
import stringent.web.submission.StepRoutes;
import stringent.web.submission.SubmissionApi;
import stringent.web.submission.SubmissionRoutes;

/** Puts every feature's routes into one table, and serves it. */
public final class Website {
    private Website() {}

    public static WebServer start(Site site, WebSettings settings) {
        return WebServer.start(settings, routes(site, settings), site.accounts());
    }

    public static Routes routes(Site site, WebSettings settings) {
        Routes routes = new Routes();
        SignUp signUp = new SignUp(site.database(), site.accounts());
        routes.get(
                "/",
                Access.SIGNED_IN,
                (request, user) ->
                        Response.redirect(site.teaching().courses().of(user).isEmpty() ? "/problems" : "/courses"));
        new SignInRoutes(site.accounts(), signUp).addTo(routes);
        new AccountRoutes(site.accounts()).addTo(routes);
        new UserRoutes(site.accounts(), signUp).addTo(routes);
        new StatusRoutes(site, settings.metricsToken()).addTo(routes);
        new ProblemListRoutes(site.practice(), site.submissions()).addTo(routes);
        new WorkspaceRoutes(site).addTo(routes);
        new WorkspaceApi(site).addTo(routes);
        new StepRoutes(site).addTo(routes);
        new SubmissionRoutes(site).addTo(routes);
        new SecretTestRoutes(site).addTo(routes);
        new SubmissionApi(site).addTo(routes);
        new LessonRoutes(site.teaching().policy()).addTo(routes);
        CoursePages.addTo(routes, site);
        Access<Membership> instructor =
                CourseAccess.of(site.teaching().courses()).instructor();
        new ScoreboardRoutes(site).addTo(routes);
        new BoardSettingsRoutes(site).addTo(routes, instructor);
        new RejudgeRoutes(site).addTo(routes, instructor);
        new ExportRoutes(site).addTo(routes, instructor);
        new ProblemApi(site).addTo(routes);
        new SubmissionListApi(site).addTo(routes);
        new CourseApi(site.teaching()).addTo(routes);
        OpenApi.addTo(routes);
        new AuthoringRoutes(site).addTo(routes);
        return routes;
    }
}

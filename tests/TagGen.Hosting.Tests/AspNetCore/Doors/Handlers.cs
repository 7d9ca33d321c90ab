using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Razor.Hosting;
using Microsoft.AspNetCore.SignalR;
using TagGen.Tests.AspNetCore.Doors;
using Route = Microsoft.AspNetCore.Mvc.RouteAttribute;

[assembly: RazorCompiledItem(typeof(SignupPage), "mvc.1.0.razor-page", "/Pages/Signup.cshtml")]

namespace TagGen.Tests.AspNetCore.Doors;

[ApiController]
[Route("api")]
public sealed class ApiDoorsController(Users users, Guestbook guestbook) : ControllerBase
{
    [HttpPost("json")]
    public ActionResult<User> Json(User user) => Ok(users.Admit(user, guestbook));

    [HttpPost("json/pet")]
    public ActionResult<Pet> EchoPet(Pet pet) => Ok(pet);

    [HttpPost("form")]
    public ActionResult<User> Form([FromForm] User user) => users.Admit(user, guestbook);

    [HttpGet("query")]
    public ActionResult<User> Query([FromQuery] User user) => users.Admit(user, guestbook);

    [HttpPost("record")]
    public IActionResult Record([FromForm] UserRecord user) => Ok(users.Admit(DoorServer.AsUser(user), guestbook));

    [HttpPost("nested")]
    public IActionResult Nested([FromForm] Envelope envelope) => Ok(users.Admit(envelope.Users[0], guestbook));

    [HttpGet("search/{team_id}")]
    public ActionResult<string> Find([FromQuery] Search search) => Content(DoorServer.Describe(search));

    [HttpPost("optional")]
    public IActionResult Optional(User? user) => Content(user?.EmailAddress ?? "nobody");

    [HttpPost("review")]
    public ActionResult<Review> EchoReview(Review review) => Ok(review);

    [HttpGet("invalid")]
    [SuppressMessage("Performance", "CA1822", Justification = "An action is never static.")]
    public IResult Invalid() => TagResults.Invalid(new User().Validate());

    [HttpGet("only-json"), Produces("application/vnd.shop+json")]
    public ActionResult<Cat> OnlyJson() => Ok(new Cat(9));

    [HttpGet("cat.{format}"), FormatFilter]
    public ActionResult<Cat> Formatted() => Ok(new Cat(9));
}

/// <summary>A controller for views, which decides by itself what to do with a bad model.</summary>
[Route("view")]
public sealed class ViewDoorsController(Users users, Guestbook guestbook) : Controller
{
    [HttpPost("form")]
    public IActionResult Form(User user) => Admit(user);

    [HttpPost("json")]
    public IActionResult Body([FromBody] User user) => Admit(user);

    [HttpPost("json/pet")]
    public IActionResult EchoPet([FromBody] Pet pet) => ModelState.IsValid ? Json(pet) : UnprocessableEntity(ModelState);

    [HttpPost("update")]
    public async Task<IActionResult> UpdateAsync()
    {
        var user = new User();
        await TryUpdateModelAsync(user);
        return Admit(user);
    }

    [HttpPost("booking")]
    public IActionResult Book(Booking booking) => ModelState.IsValid ? Json(booking) : UnprocessableEntity(ModelState);

    [HttpGet("check")]
    public IActionResult Check() => TryValidateModel(new Envelope { Users = [new()] }) ? Ok() : UnprocessableEntity(ModelState);

    private IActionResult Admit(User user) =>
        ModelState.IsValid ? Json(users.Admit(user, guestbook)) : UnprocessableEntity(ModelState);
}

[IgnoreAntiforgeryToken]
public sealed class SignupModel(Users users, Guestbook guestbook) : PageModel
{
    [BindProperty] public User Input { get; set; } = new();

    public IActionResult OnPost() =>
        ModelState.IsValid ? new JsonResult(users.Admit(Input, guestbook)) : new UnprocessableEntityObjectResult(ModelState);
}

/// <summary>What the Razor compiler makes of a page that has a model and no markup.</summary>
public sealed class SignupPage : Page
{
    public SignupModel Model => (SignupModel)PageContext.ViewData.Model!;

    public override Task ExecuteAsync() => Task.CompletedTask;
}

public sealed class DoorHub(Users users, Guestbook guestbook) : Hub
{
    public User Admit(User user) => users.Admit(user, guestbook);

    [SuppressMessage("Performance", "CA1822", Justification = "A hub has no static methods.")]
    public Pet EchoPet(Pet pet) => pet;
}

/// <summary>A Blazor page with a form that the browser posts.</summary>
[Microsoft.AspNetCore.Components.Route("/blazor"), RequireAntiforgeryToken(required: false)]
public sealed class SignupComponent : ComponentBase
{
    private string? reply;

    [SupplyParameterFromForm] public User? Input { get; set; }

    [Inject] private Users Users { get; set; } = null!;

    [Inject] private Guestbook Guestbook { get; set; } = null!;

    protected override void OnInitialized() => Input ??= new User();

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenComponent<EditForm>(0);
        builder.AddComponentParameter(1, nameof(EditForm.Model), Input);
        builder.AddComponentParameter(2, nameof(EditForm.FormName), "signup");
        builder.AddComponentParameter(3, nameof(EditForm.OnValidSubmit), EventCallback.Factory.Create<EditContext>(this, Admit));
        builder.AddComponentParameter(4, nameof(EditForm.ChildContent), (RenderFragment<EditContext>)(_ => Fields));
        builder.CloseComponent();
        builder.AddMarkupContent(5, reply);
    }

    private void Admit() => reply = $"<output>{Users.Admit(Input!, Guestbook).ToJson()}</output>";

    private void Fields(RenderTreeBuilder builder)
    {
        Expression<Func<string>> email = () => Input!.EmailAddress;
        builder.OpenComponent<DataAnnotationsValidator>(0);
        builder.CloseComponent();
        builder.OpenComponent<ValidationMessage<string>>(1);
        builder.AddComponentParameter(2, nameof(ValidationMessage<>.For), email);
        builder.CloseComponent();
    }
}

using Microsoft.Extensions.Configuration;

namespace TagGen.Tests.Configuration;

/// <summary>What a later layer does to what an earlier one gave, or left out.</summary>
public sealed partial class OverrideTests : FolderTests
{
    [Theory]
    [InlineData("""{"Auth": {"type": "basic", "User": "u"}}""", """{"Auth": {"type": "bearer", "Token": "t"}}""", "")]
    [InlineData("""{"Others": [{"User": "u"}]}""", """{"Others": []}""", "")]
    [InlineData("""{"Admin": {"User": "u"}}""", """{"Admin": null}""", "")]
    [InlineData("""{"Admin": {"User": "u"}}""", """{"Admin": {"User": "v"}}""", "Admin.Password")]
    [InlineData("""{"Others": [{"User": "u"}]}""", """{"Admin": null}""", "Others[0].Password")]
    public void Only_the_result_has_to_be_complete(string first, string second, string missing)
    {
        new ConfigLoader<Service>().File(Folder.Write("a.json", first)).File(Folder.Write("b.json", second))
            .TryLoad(out _, out TagErrors errors);

        Assert.Equal(missing, string.Concat(errors.Select(error => error.Path)));
    }

    [Fact]
    public void A_variable_finds_a_key_in_any_spelling()
    {
        Service service = new ConfigLoader<Service>()
            .File(Folder.Write("a.json", """{"Rates": {"eu-west": 0, "ReadOnly": 0}}"""))
            .Env("APP", new Dictionary<string, string> { ["APP_RATES_EU_WEST"] = "1", ["APP_RATES_READ_ONLY"] = "2" })
            .Load();

        Assert.Equal(new() { ["eu-west"] = 1, ["ReadOnly"] = 2 }, service.Rates);
    }

    [Fact]
    public void A_configuration_keeps_its_capitals_and_its_nulls()
    {
        IConfiguration configuration = new ConfigurationBuilder()
            .AddInMemoryCollection([new("Rates:USD", "1"), new("Proxy", null), new("Others", null)]).Build();
        Service service = new ConfigLoader<Service>().Configuration(configuration).RejectUnknown().Load();

        Assert.Equal(("USD", null), (service.Rates.Keys.Single(), service.Proxy));
    }

    [Tagged, TaggedCase(typeof(Basic), "basic"), TaggedCase(typeof(Bearer), "bearer")]
    public abstract partial record Auth;

    [Tagged]
    public sealed partial record Basic(string User, string Password) : Auth;

    [Tagged]
    public sealed partial record Bearer(string Token) : Auth;

    [Tagged]
    public sealed partial record Service(Auth? Auth, Basic? Admin, string? Proxy = "default")
    {
        public List<Basic> Others { get; init; } = [];

        public Dictionary<string, int> Rates { get; init; } = [];
    }
}

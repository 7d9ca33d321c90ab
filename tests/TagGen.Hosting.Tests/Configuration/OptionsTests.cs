using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace TagGen.Tests.Configuration;

public sealed partial class OptionsTests : FolderTests
{
    private readonly ServiceCollection services = new();

    private readonly IConfigurationRoot configuration = new ConfigurationBuilder()
        .AddInMemoryCollection([new("A:Host", "a"), new("A:Port", "1"), new("B:Port", "2"), new("Bad:Port", "0")])
        .Build();

    private IOptionsMonitor<Smtp> Monitor => services.BuildServiceProvider().GetRequiredService<IOptionsMonitor<Smtp>>();

    [Fact]
    public void Configure_and_PostConfigure_may_mend_what_the_configuration_lacks()
    {
        services.AddTaggedOptions<Smtp>(configuration.GetSection("Bad"))
            .PostConfigure(smtp => smtp.Port++)
            .Configure(smtp => smtp.Host = "set");

        Assert.Equal(new Smtp { Host = "set", Port = 1 }, Monitor.CurrentValue);
    }

    [Fact]
    public void What_PostConfigure_breaks_is_refused_beside_other_failures_and_not_blamed_on_a_key()
    {
        services.AddTaggedOptions<Smtp>(configuration.GetSection("A"))
            .PostConfigure(smtp => smtp.Port = 0)
            .Validate(smtp => smtp.Host == "b", "another host");

        Assert.Equal(["Port must be at least 1", "another host"], FailuresOf(Options.DefaultName));
    }

    [Fact]
    public void A_setup_that_trips_over_a_missing_member_names_it()
    {
        services.AddTaggedOptions<Smtp>(configuration.GetSection("B")).Configure(smtp => smtp.Host = smtp.Host.Trim());

        Assert.Equal(["Host is missing"], FailuresOf(Options.DefaultName));
    }

    [Fact]
    public void Sections_are_layered_in_the_order_of_the_calls()
    {
        services.AddTaggedOptions<Smtp>(configuration.GetSection("A"));
        services.AddTaggedOptions<Smtp>(configuration.GetSection("B"));

        Assert.Equal(new Smtp { Host = "a", Port = 2 }, Monitor.CurrentValue);
    }

    [Fact]
    public void Named_options_have_their_own_sections_setups_and_reloads()
    {
        services.AddTaggedOptions<Smtp>(configuration.GetSection("A"));
        services.AddTaggedOptions<Smtp>("backup", configuration.GetSection("B")).Configure(smtp => smtp.Host = "b");
        IOptionsMonitor<Smtp> monitor = Monitor;
        Assert.Equal(new Smtp { Host = "b", Port = 2 }, monitor.Get("backup"));

        configuration["B:Port"] = "3";
        configuration.Reload();

        Assert.Equal(3, monitor.Get("backup").Port);
        Assert.Equal(new Smtp { Host = "a", Port = 1 }, monitor.CurrentValue);
        Assert.Equal(["Host is missing"], FailuresOf("other"));
    }

    [Fact]
    public void A_key_opens_the_secrets_of_a_section()
    {
        var key = ConfigKey.Generate();
        ConfigFile.Save(Folder["appsettings.json"], new Smtp { Host = "a", Password = "hunter2" }, key);
        IConfiguration encrypted = new ConfigurationBuilder().AddJsonFile(Folder["appsettings.json"]).Build();
        services.AddTaggedOptions<Smtp>(encrypted, key);
        services.AddTaggedOptions<Smtp>("keyless", encrypted);

        Assert.Equal("hunter2", Monitor.CurrentValue.Password);
        Assert.Equal("hunter2", encrypted.GetTagged<Smtp>(key).Password);
        Assert.Equal(["Password: Password is encrypted, and no key was given"], FailuresOf("keyless"));
    }

    private IEnumerable<string> FailuresOf(string name) =>
        Assert.Throws<OptionsValidationException>(() => Monitor.Get(name)).Failures;

    [Tagged]
    public sealed partial record Smtp
    {
        public required string Host { get; set; }

        [Tag(Validate = "min=1")] public int Port { get; set; } = 25;

        [Tag(Secret = true)] public string? Password { get; set; }
    }
}

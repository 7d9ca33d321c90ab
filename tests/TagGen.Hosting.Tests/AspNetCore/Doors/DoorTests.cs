using Microsoft.Extensions.DependencyInjection;

namespace TagGen.Tests.AspNetCore.Doors;

public sealed class TagGenFirstDoorTests(TagGenFirst server) : DoorTests(server), IClassFixture<TagGenFirst>;

public sealed class TagGenLastDoorTests(TagGenLast server) : DoorTests(server), IClassFixture<TagGenLast>;

/// <summary>Each door against a renamed member, a hidden member in both directions, a broken rule and a union.</summary>
public abstract class DoorTests(DoorServer server)
{
    public static TheoryData<string> Doors => [.. Door.All.Keys];

    public static TheoryData<string> DoorsForUnions => [.. Door.All.Keys.Where(name => Door.All[name].SendPet is not null)];

    [Fact]
    public void The_stored_user_is_a_proxy_that_holds_the_password()
    {
        using IServiceScope scope = server.Services.CreateScope();
        StoredUser stored = scope.ServiceProvider.GetRequiredService<Users>().All.Single();

        Assert.Equal(("Castle.Proxies", Users.Password), (stored.GetType().Namespace, stored.Password));
        Assert.NotNull(stored.Team);
    }

    [Theory]
    [MemberData(nameof(Doors))]
    public async Task A_renamed_member_passes_both_ways_and_a_hidden_one_neither(string door)
    {
        server.Guestbook.Last = null;
        Answer answer = await Door.All[door].Send(server.Client, new()
        {
            ["email_address"] = "ada@example.com",
            ["is_admin"] = true,
            ["ISADMIN"] = true,
            ["Password"] = "mine",
        });

        Assert.Equal(new Answer(true, """{"email_address":"stored@example.com"}"""), answer);
        User received = server.Guestbook.Last!;
        Assert.Equal(("ada@example.com", false, null), (received.EmailAddress, received.IsAdmin, received.Password));
    }

    [Theory]
    [MemberData(nameof(Doors))]
    public async Task A_broken_rule_is_refused(string door)
    {
        server.Guestbook.Last = null;
        Answer answer = await Door.All[door].Send(server.Client, new() { ["email_address"] = "nowhere" });

        Assert.False(answer.IsAccepted);
        Assert.Null(server.Guestbook.Last);
        if (Door.All[door].NamesErrors)
            Assert.Contains("email_address must be a valid email address", answer.Text);
    }

    [Theory]
    [MemberData(nameof(DoorsForUnions))]
    public async Task A_union_keeps_its_discriminator_and_its_rules(string door)
    {
        Door.Sender send = Door.All[door].SendPet!;

        Assert.Equal(
            new Answer(true, """{"kind":"cat","lives_left":9}"""),
            await send(server.Client, new() { ["lives_left"] = 9, ["kind"] = "cat" }));
        Assert.False((await send(server.Client, new() { ["lives_left"] = 10, ["kind"] = "cat" })).IsAccepted);
    }
}

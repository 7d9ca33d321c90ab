using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;
using Fields = System.Collections.Generic.Dictionary<string, object>;

namespace TagGen.Tests.AspNetCore.Doors;

/// <summary>What came back through a door: a value as JSON, or the text of a refusal.</summary>
public sealed record Answer(bool IsAccepted, string Text);

/// <summary>One way into a service, as a client that knows nothing of TagGen uses it.</summary>
/// <param name="Send">Sends the fields of a user.</param>
/// <param name="SendPet">Sends the fields of a union's case. The framework binds no union from a form or a query.</param>
/// <param name="NamesErrors">False where the framework refuses without saying why.</param>
public sealed record Door(Door.Sender Send, Door.Sender? SendPet = null, bool NamesErrors = true)
{
    public delegate Task<Answer> Sender(HttpClient client, Fields fields);

    public static Dictionary<string, Door> All { get; } = new()
    {
        ["minimal API, Body<T>"] = Json("minimal/body"),
        ["minimal API, plain types"] = Json("minimal/plain") with { NamesErrors = false },
        ["minimal API, TypedResults"] = Json("minimal/typed") with { NamesErrors = false },
        ["minimal API, Results"] = Json("minimal/untyped") with { NamesErrors = false },
        ["minimal API, form"] = Form("minimal/form"),
        ["minimal API, form of a record"] = Form("minimal/record"),
        ["minimal API, form within an untagged one"] = Form("minimal/nested", "Users[0]."),
        ["minimal API, query"] = Query("minimal/query"),
        ["minimal API, query of a record"] = Query("minimal/record"),
        ["API controller, body"] = Json("api/json"),
        ["API controller, form"] = Form("api/form"),
        ["API controller, form of a record"] = Form("api/record"),
        ["API controller, form within an untagged one"] = Form("api/nested", "Users[0]."),
        ["API controller, query"] = Query("api/query"),
        ["view controller, body"] = Json("view/json"),
        ["view controller, form"] = Form("view/form"),
        ["view controller, TryUpdateModelAsync"] = Form("view/update"),
        ["Razor Pages"] = Form("Signup", "Input."),
        ["Blazor"] = new(PostToBlazorAsync),
        ["SignalR"] = new(Hub(nameof(DoorHub.Admit)), Hub(nameof(DoorHub.EchoPet))),
    };

    private static Door Json(string path) => new(
        (client, fields) => ReadAsync(client.PostAsJsonAsync(path, fields)),
        (client, fields) => ReadAsync(client.PostAsJsonAsync($"{path}/pet", fields)));

    private static Door Form(string path, string prefix = "") =>
        new((client, fields) => ReadAsync(client.PostAsync(path, new FormUrlEncodedContent(Pairs(fields, prefix)))));

    private static Door Query(string path) => new((client, fields) =>
        ReadAsync(client.GetAsync($"{path}?{string.Join('&', fields.Select(field => $"{field.Key}={field.Value}"))}")));

    private static Sender Hub(string method) => async (client, fields) =>
    {
        await using HubConnection hub = new HubConnectionBuilder().WithUrl(new Uri(client.BaseAddress!, "hub")).Build();
        await hub.StartAsync();
        try
        {
            return new Answer(true, (await hub.InvokeAsync<JsonElement>(method, fields)).GetRawText());
        }
        catch (HubException refusal)
        {
            return new Answer(false, refusal.Message);
        }
    };

    private static async Task<Answer> PostToBlazorAsync(HttpClient client, Fields fields)
    {
        using var form = new FormUrlEncodedContent(Pairs(fields, "Input.").Append(new("_handler", "signup")));
        Answer page = await ReadAsync(client.PostAsync("blazor", form));
        Match output = Regex.Match(page.Text, "<output>(.*)</output>");
        return output.Success ? new Answer(true, output.Groups[1].Value) : page with { IsAccepted = false };
    }

    private static IEnumerable<KeyValuePair<string, string>> Pairs(Fields fields, string prefix) =>
        fields.Select(field => KeyValuePair.Create(prefix + field.Key, field.Value.ToString()!));

    private static async Task<Answer> ReadAsync(Task<HttpResponseMessage> sending)
    {
        using HttpResponseMessage response = await sending;
        Assert.InRange((int)response.StatusCode, 200, 499);
        return new Answer(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
    }
}

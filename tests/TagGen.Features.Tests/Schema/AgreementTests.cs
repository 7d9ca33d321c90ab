using System.Text.Json.Nodes;

namespace TagGen.Tests.Schema;

/// <summary>Starts from a valid document and changes it at random, knowing nothing of its type or its schema.</summary>
public class AgreementTests
{
    private static readonly string[] Values =
    [
        "null", "true", "false", "0", "1", "2", "-1", "-2", "2.0", "2.5", "0.5", "91", "100", "101", "256", "65536",
        "2147483648", "\"\"", "\" \"", "\"a\"", "\"ab\"", "\"a b\"", "\"abcd\"", "\"abcde\"", "\"a.\"", "\"a1\"", "\"ax\"",
        "\"😀\"", "\"😀😀😀\"", "\"Low\"", "\"mid\"", "\"High\"", "\"post\"", "\"relay\"", "[]", "[1]", "[0,1]", "[1,2]",
        "[null,0]", "[\"a\"]", "[\"a\",\"a\"]", "[\"a\",\"b\",\"c\"]", "[true]", "[[]]", "{}", "{\"a\":1}",
        "{\"a\":1,\"b\":1}", "{\"a1\":1}", "{\"n\":1}", "{\"n\":0}",
    ];

    [Fact]
    public void On_strings() => Agree<Strings>("""
        {"name":"ab","code":"CH","nick":"abc","brief":"b","mode":"ab","either":"12",
         "clean":"x","shape":"a1","label":"t","reserved":""}
        """);

    [Fact]
    public void On_numbers_and_enums() => Agree<Numbers>(
        """
        {"count":1,"size":2,"limit":1,"ratio":0,"lat":0,"port":1,"step":2,"patch":0,"share":5,"agreed":true,
         "level":"Low","rank":"mid"}
        """,
        ["level", "rank"]);

    [Fact]
    public void On_collections_and_nested_types() => Agree<Containers>("""
        {"tags":["a"],"pair":[0,null],"flags":[true,true],"scores":{"a":1},"grid":[[1]],"leaves":{"mid":{"n":1}},
         "unchecked":{"n":0},"next":{"tags":["a","b"],"next":null}}
        """);

    [Fact]
    public void On_rules_between_members() => Agree<Payment>(
        """{"kind":"High","note":"a","count":1,"card":"c","bank":0,"sealed":true,"cash":1,"gift":"","tip":0}""", ["kind"]);

    [Fact]
    public void On_unions_and_inline_members() =>
        Agree<Route>("""{"kind":"relay","x":1,"then":{"kind":"post","n":1,"to_name":"a","to_number":2}}""");

    /// <param name="valid">The document to start from.</param>
    /// <param name="enums">
    /// The keys that get no numbers: TagGen also reads an enum by number, which the schema leaves out.
    /// </param>
    private static void Agree<T>(string valid, string[]? enums = null)
        where T : ITagged<T>
    {
        foreach (bool rejectsUnknown in new[] { false, true })
        {
            JsonCodec codec = JsonCodec.Default with { Validate = true, RejectUnknown = rejectsUnknown };
            var validator = new Validator(JsonSchema.For<T>(codec));
            var random = new Random(rejectsUnknown ? 1 : 2);
            int accepted = 0;
            for (int round = 0; round < 1500; round++)
            {
                JsonNode document = JsonNode.Parse(valid)!;
                for (int edits = round == 0 ? 0 : random.Next(1, 4); edits > 0; edits--)
                    Edit(document, random, enums ?? []);

                string json = document.ToJsonString();
                bool isValid = codec.TryDecode<T>(json, out _, out TagErrors errors);
                Assert.True(isValid == validator.Accepts(json),
                    $"{json}: {(isValid ? "only TagGen accepts it" : errors[0].Message)}");
                accepted += isValid ? 1 : 0;
            }

            Assert.InRange(accepted, 100, 1400);
        }
    }

    private static void Edit(JsonNode node, Random random, string[] enums)
    {
        JsonNode? value = JsonNode.Parse(Values[random.Next(Values.Length)]);
        if (node is JsonArray { Count: > 0 } array)
        {
            array[random.Next(array.Count)] = value;
            return;
        }

        if (node is not JsonObject { Count: > 0 } members)
            return;

        (string key, JsonNode? old) = members.GetAt(random.Next(members.Count));
        int choice = random.Next(10);
        for (int tries = choice < 7 ? 20 : 0; tries > 0 && value?.GetValueKind() != old?.GetValueKind(); tries--)
            value = JsonNode.Parse(Values[random.Next(Values.Length)]);

        if (choice < 4 && old is JsonObject or JsonArray)
            Edit(old, random, enums);
        else if (choice is 0 or 4 or 5 || (enums.Contains(key) && value?.GetValueKind() == System.Text.Json.JsonValueKind.Number))
            members.Remove(key);
        else
            members[choice == 9 && random.Next(2) == 0 ? "other" : key] = value;
    }
}

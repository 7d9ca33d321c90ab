using Quickstart;
using TagGen;

JsonCodec json = JsonCodec.Default with { Indent = "  ", Validate = true };

if (args is [string path, ..])
{
    if (File.Exists(path))
        return Show(path, File.ReadAllBytes(path)) ? 0 : 1;

    Console.Error.WriteLine($"{path}: the file does not exist");
    return 1;
}

var ada = new User
{
    Id = 1815,
    FullName = "Ada Lovelace",
    Email = "ada@example.com",
    Password = "never written",
    JoinedAt = new DateTimeOffset(2024, 3, 1, 9, 30, 0, TimeSpan.Zero),
    Roles = ["admin"],
};

Console.WriteLine($"Encoded: {ada.ToJson()}");
Console.WriteLine($"As MessagePack: {MsgPackCodec.Default.Encode(ada).Length} bytes");
Console.WriteLine("\nDecoded again:");
Show("ada.json", json.Encode(ada));
Console.WriteLine("\nA file that breaks three rules:");
Show("bad.json", """
    {
      "full_name": "A",
      "email": "ada at home",
      "roles": ["staff", "root"]
    }
    """u8);
return 0;

bool Show(string name, ReadOnlySpan<byte> input)
{
    if (json.TryDecode(input, out User? user, out TagErrors errors))
        Console.WriteLine(json.EncodeToString(user));

    foreach (TagError error in errors)
        Console.WriteLine(error with { Source = name });

    return errors.Count == 0;
}

namespace TagGen.Benchmarks;

/// <summary>A configuration file: mostly short strings, in lists and dictionaries.</summary>
[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Deployment
{
    public string Name { get; set; } = "";
    public List<DeployedService> Services { get; set; } = [];

    public static Deployment Create(int services) => new()
    {
        Name = "storefront",
        Services = [.. Enumerable.Range(1, services).Select(CreateService)],
    };

    private static DeployedService CreateService(int id) => new()
    {
        Name = $"service-{id}",
        Image = $"registry.example.com/shop/service-{id}:1.{id % 20}.3",
        Description = id % 4 == 0 ? "Prüft Bestellungen: \"eilig\" zuerst" : "Answers requests from the storefront",
        Replicas = 1 + (id % 5),
        Cpu = id % 8 * 0.25,
        IsPublic = id % 3 == 0,
        Ports = [8000 + id, 9000 + id],
        Arguments = ["serve", "--log-level", "info"],
        Labels = new() { ["team"] = "checkout", ["tier"] = "backend", ["app.example.com/version"] = $"1.{id % 20}" },
    };
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class DeployedService
{
    public string Name { get; set; } = "";
    public string Image { get; set; } = "";
    public string Description { get; set; } = "";
    public int Replicas { get; set; }
    public double Cpu { get; set; }
    public bool IsPublic { get; set; }
    public List<int> Ports { get; set; } = [];
    public List<string> Arguments { get; set; } = [];
    public Dictionary<string, string> Labels { get; set; } = [];
}

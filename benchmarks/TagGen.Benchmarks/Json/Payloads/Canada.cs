namespace TagGen.Payloads;

/// <summary>All of canada.json: nearly only floats.</summary>
[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Canada
{
    public string Type { get; set; } = "";
    public List<Feature> Features { get; set; } = null!;
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Feature
{
    public string Type { get; set; } = "";
    public FeatureProperties Properties { get; set; } = null!;
    public Geometry Geometry { get; set; } = null!;
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class FeatureProperties
{
    public string Name { get; set; } = "";
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Geometry
{
    public string Type { get; set; } = "";
    public double[][][] Coordinates { get; set; } = null!;
}

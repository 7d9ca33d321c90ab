namespace TagGen.Tests.Yaml;

public sealed partial class YamlRealFileTests
{
    [DataFact]
    public void A_compose_file_with_merge_keys()
    {
        Service worker = Compose.FromYaml(TestData.Read("real/docker-compose.yml")).Services["netbox-worker"];

        Assert.Equal(("unit:root", 4), (worker.User, worker.Volumes?.Count));
        Assert.Equal(TimeSpan.FromSeconds(20), worker.Healthcheck?.StartPeriod);
        Assert.IsType<Dictionary<string, object?>>(worker.DependsOn);
    }

    [DataFact]
    public void A_workflow_with_a_key_named_on()
    {
        Workflow workflow = Workflow.FromYaml(TestData.Read("real/github-workflow.yaml"));

        Assert.Equal("0 0 * * *", workflow.On["schedule"][0]["cron"]);
        Assert.Equal(
            ("ubuntu-latest", 14),
            (workflow.Jobs["lock"].RunsOn, workflow.Jobs["lock"].Steps[0].With["pr-inactive-days"]));
    }

    [DataFact]
    public void Kubernetes_documents_as_a_union()
    {
        List<Resource> resources = YamlCodec.Default.DecodeDocuments<Resource>(TestData.Read("real/kubernetes.yaml"));

        Assert.Equal(5, resources.Count);
        Assert.Equal("cartservice", Assert.IsType<Deployment>(resources[0]).Metadata.Name);
        Assert.Equal(new Port("grpc", 7070), Assert.IsType<Exposure>(resources[1]).Spec.Ports[0]);
    }

    [DataFact]
    public void An_OpenAPI_description()
    {
        Api api = Api.FromYaml(TestData.Read("real/openapi.yaml"));
        Operation update = api.Paths["/pet"]["put"];

        Assert.Equal((new Version(3, 0, 4), "updatePet"), (api.Openapi, update.OperationId));
        Assert.Equal("Pet not found", update.Responses["404"].Description);
    }

    [DataTheory]
    [InlineData("docker-compose.yml")]
    [InlineData("github-workflow.yaml")]
    [InlineData("kubernetes.yaml")]
    [InlineData("openapi.yaml")]
    public void A_file_survives_being_written_again(string name)
    {
        List<object?> documents = YamlCodec.Default.DecodeDocuments(TestData.Read($"real/{name}"));

        Assert.True(RandomValues.AreSame(documents, YamlCodec.Default.DecodeDynamic(YamlCodec.Default.EncodeDynamic(documents))));
    }

    [Tagged]
    public sealed partial record Compose(Dictionary<string, Service> Services);

    [Tagged(Naming = Naming.SnakeCase)]
    public sealed partial record Service(
        string Image, string? User, List<string>? Volumes, Probe? Healthcheck, object? DependsOn);

    [Tagged(Naming = Naming.SnakeCase)]
    public sealed partial record Probe(TimeSpan StartPeriod, TimeSpan Timeout);

    [Tagged]
    public sealed partial record Workflow(Dictionary<string, List<Dictionary<string, string>>> On, Dictionary<string, Job> Jobs);

    [Tagged(Naming = Naming.KebabCase)]
    public sealed partial record Job(string RunsOn, List<JobStep> Steps);

    [Tagged]
    public sealed partial record JobStep(string Uses, Dictionary<string, int> With);

    [Tagged(Discriminator = "kind")]
    [TaggedCase(typeof(Deployment), "Deployment")]
    [TaggedCase(typeof(Exposure), "Service")]
    [TaggedCase(typeof(Identity), "ServiceAccount")]
    public abstract partial record Resource;

    [Tagged]
    public sealed partial record Deployment(Metadata Metadata) : Resource;

    [Tagged]
    public sealed partial record Exposure(Metadata Metadata, ExposureSpec Spec) : Resource;

    [Tagged]
    public sealed partial record Identity(Metadata Metadata) : Resource;

    [Tagged]
    public sealed partial record Metadata(string Name, Dictionary<string, string>? Labels);

    [Tagged]
    public sealed partial record ExposureSpec(List<Port> Ports);

    [Tagged]
    public sealed partial record Port(string Name, int TargetPort);

    [Tagged]
    public sealed partial record Api(Version Openapi, Dictionary<string, Dictionary<string, Operation>> Paths);

    [Tagged]
    public sealed partial record Operation(string OperationId, Dictionary<string, Response> Responses);

    [Tagged]
    public sealed partial record Response(string Description);
}

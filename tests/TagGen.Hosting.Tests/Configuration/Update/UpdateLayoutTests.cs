namespace TagGen.Tests.Configuration;

/// <summary>
/// The exact text after an update. A change is given as JSON that is merged into the value, or by a name below.
/// </summary>
public sealed class UpdateLayoutTests : FolderTests
{
    [Theory]
    [InlineData(
        "{ // c\n\t\"NAME\": \"a\", /* d */\n\t\"x\": 1\n}",
        "{'name':'b'}",
        "{ // c\n\t\"NAME\": \"b\", /* d */\n\t\"x\": 1\n}")]
    [InlineData(
        "{\n\t\"title\": \"a\" // c\n}\n",
        "{'name':'b','server':{'port':1}}",
        "{\n\t\"title\": \"b\", // c\n\t\"server\": {\n\t\t\"port\": 1\n\t}\n}\n")]
    [InlineData("{\n  \"name\": \"a\",\n  // c\n  \"note\": \"n\"\n}", "{'note':null}", "{\n  \"name\": \"a\"\n  // c\n}")]
    [InlineData(
        "{\n  \"tags\": [\"a\", \"b\"],\n}",
        "{'tags':['z','a'],'limits':{'k':1}}",
        "{\n  \"tags\": [\"z\", \"a\"],\n  \"limits\": {\n    \"k\": 1\n  },\n}")]
    [InlineData("{\"server\": {\"port\": \"1\"}}", "{'server':{'port':2}}", "{\"server\": {\"port\": \"2\"}}")]
    [InlineData(
        "{\"Server:Port\": 1}",
        "{'server':{'port':2,'host':'h'}}",
        "{\"Server:Port\": 2, \"server\": {\"host\": \"h\"}}")]
    [InlineData("{}", "{'retries':0}", "{\n  \"retries\": 0\n}")]
    [InlineData(
        "{\"mirrors\": [{\"port\": 1, \"x\": 1}, {\"port\": 2}]}",
        "reverse",
        "{\"mirrors\": [{\"port\": 2}, {\"port\": 1, \"x\": 1}]}")]
    public void Json(string before, string change, string after) => AssertUpdate("json", before, change, after);

    [Theory]
    [InlineData("# c\nname:   'a'  # d\n\nx: 1", "{'name':'it\\u0027s'}", "# c\nname:   'it''s'  # d\n\nx: 1")]
    [InlineData("name: a # d\n", "{'name':'yes','note':'1\\n2\\n'}", "name: \"yes\" # d\nnote: |\n  1\n  2\n")]
    [InlineData("note: |\n    a\n    b\n\n# c\nx: 1\n", "{'note':'c\\nd'}", "note: |-\n    c\n    d\n\n# c\nx: 1\n")]
    [InlineData("server: # c\nx: 1\n", "{'server':{'port':1}}", "server: # c\n  port: 1\nx: 1\n")]
    [InlineData(
        "server: {host: h}\ntags: []\n",
        "{'server':{'host':'a,b','port':1},'tags':['t']}",
        "server: {host: \"a,b\", port: 1}\ntags:\n  - t\n")]
    [InlineData("tags:\n- a # 1\n- b # 2\n- c # 3\n", "{'tags':['a','c','d']}", "tags:\n- a # 1\n- c # 3\n- d\n")]
    [InlineData("tags: # c\n  - a\nx: 1\n", "{'tags':[]}", "tags: [] # c\nx: 1\n")]
    [InlineData(
        "mirrors:\n  - port: 1\n    x: one\n  - port: 2 # c\n    x: two\n",
        "reverse",
        "mirrors:\n  - port: 2 # c\n    x: two\n  - port: 1\n    x: one\n")]
    [InlineData(
        "mirrors:\n- {host: a, x: 1}\n- {host: b, x: 2}\n",
        "{'mirrors':[{'host':'b','port':1}]}",
        "mirrors:\n- {host: b, port: 1, x: 2}\n")]
    [InlineData("---\n# c\n", "{'name':'a'}", "---\n# c\nname: a\n")]
    [InlineData(
        "x: &x {port: 1}\nserver:\n  <<: *x\n",
        "{'server':{'port':2}}",
        "x: &x {port: 1}\nserver:\n  <<: *x\n  port: 2\n")]
    [InlineData("name: &unused !!str a\n", "{'name':'b'}", "name: &unused !!str b\n")]
    public void Yaml(string before, string change, string after) => AssertUpdate("yaml", before, change, after);

    [Theory]
    [InlineData(
        "name='a' # c\n\n[server]\n  host = \"h\"\n",
        "{'name':'b','server':{'port':1}}",
        "name='b' # c\n\n[server]\n  host = \"h\"\n  port = 1\n")]
    [InlineData(
        "# c\n[server]\nport = 1\n",
        "{'name':'a','limits':{'a b':1}}",
        "name = \"a\"\n# c\n[server]\nport = 1\n\n[limits]\n\"a b\" = 1\n")]
    [InlineData("server.host = \"h\"\nx = 1\n", "{'server':{'port':1}}", "server.host = \"h\"\nserver.port = 1\nx = 1\n")]
    [InlineData("server = { host = \"h\" }\n", "{'server':{'port':1}}", "server = { host = \"h\", port = 1 }\n")]
    [InlineData("[server.x]\ny = 1\n", "{'server':{'port':1}}", "[server.x]\ny = 1\n\n[server]\nport = 1\n")]
    [InlineData("tags = [\n  \"a\", # 1\n  \"b\", # 2\n]\n", "{'tags':['b','c']}", "tags = [\n  \"b\", # 2\n  \"c\",\n]\n")]
    [InlineData(
        "[[mirrors]]\nport = 1\nx = 1\n\n[[mirrors]]\nport = 2\n",
        "reverse",
        "[[mirrors]]\nport = 2\n\n[[mirrors]]\nport = 1\nx = 1\n")]
    [InlineData("x = 1\n\n[backup]\nport = 1\n\n[y]\n", "{'backup':null}", "x = 1\n\n[y]\n")]
    [InlineData("note = '''\na\n'''\n", "{'note':'b\\nc'}", "note = '''\nb\nc'''\n")]
    [InlineData("limits.a = 1\nx = 1\n", "unlimit", "limits = {}\nx = 1\n")]
    [InlineData("", "{'server':{'port':1}}", "[server]\nport = 1\n")]
    public void Toml(string before, string change, string after) => AssertUpdate("toml", before, change, after);

    [Theory]
    [InlineData(
        "<s>\n\t<name><!-- c -->a</name>\n\t<server port='1'/>\n</s>",
        "{'name':'<','server':{'port':2}}",
        "<s>\n\t<name><!-- c -->&lt;</name>\n\t<server port='2'/>\n</s>")]
    [InlineData(
        "<s>\n\t<server x=\"1\" />\n</s>",
        "{'name':'a','server':{'host':'h','port':2}}",
        "<s>\n\t<name>a</name>\n\t<server x=\"1\" port=\"2\">\n\t\t<host>h</host>\n\t</server>\n</s>")]
    [InlineData(
        "<s>\n <tags>a</tags> <!-- 1 -->\n <tags>b</tags> <!-- 2 -->\n <x/>\n</s>",
        "{'tags':['b','c']}",
        "<s>\n <tags>b</tags> <!-- 2 -->\n <tags>c</tags>\n <x/>\n</s>")]
    [InlineData(
        "<s><name><![CDATA[a]]></name><note>n</note></s>",
        "{'name':'<b>','note':null}",
        "<s><name><![CDATA[<b>]]></name></s>")]
    [InlineData(
        "<!DOCTYPE s [<!ELEMENT s ANY>]><s><server Host=\"a\"/></s>",
        "{'server':{'host':'b'}}",
        "<!DOCTYPE s [<!ELEMENT s ANY>]><s><server Host=\"b\"/></s>")]
    [InlineData("<s/>\n", "{'server':{'port':1}}", "<s>\n  <server port=\"1\"></server>\n</s>\n")]
    public void Xml(string before, string change, string after) => AssertUpdate("xml", before, change, after);

    [Theory]
    [InlineData(
        "# c\nexport NAME = \"a\" # d\nX=1",
        "{'name':'$b','note':'n n'}",
        "# c\nexport NAME = \"\\$b\" # d\nexport NOTE='n n'\nX=1")]
    [InlineData("Server__Host=h\n\nX=1\n", "{'server':{'host':'i','port':1}}", "Server__Host=i\nSERVER_PORT=1\n\nX=1\n")]
    [InlineData("NAME= # c\nNOTE='a\nb'\n", "{'name':'a','note':null}", "NAME=a # c\n")]
    [InlineData("TAGS=a,b\nLIMITS_A=1\n", "{'tags':['b'],'limits':{'b':2}}", "TAGS=b\nLIMITS_A=1\nLIMITS_B=2\n")]
    [InlineData("TAGS_1=b\nTAGS_0=a\n", "{'tags':['b']}", "TAGS_0=b\n")]
    [InlineData("TAGS='[\"a\"]'\n", "{'tags':['a','1']}", "TAGS='[\"a\",\"1\"]'\n")]
    [InlineData("X=1\nTITLE=${X}\nRETRIES=1\nRETRIES=2\n", "{'retries':4}", "X=1\nTITLE=${X}\nRETRIES=1\nRETRIES=4\n")]
    public void Env(string before, string change, string after) => AssertUpdate("env", before, change, after);

    private void AssertUpdate(string extension, string before, string change, string after)
    {
        foreach (string lineEnd in new[] { "\n", before.Contains('\n') ? "\r\n" : "\n" })
        {
            string path = Folder.Write($"a.{extension}", before.ReplaceLineEndings(lineEnd));
            Shop shop = ConfigFile.Load<Shop>(path);
            if (change == "reverse")
                shop.Mirrors.Reverse();
            else if (change == "unlimit")
                shop.Limits.Clear();
            else
                JsonCodec.Default.DecodeInto(change.Replace('\'', '"'), ref shop);

            ConfigFile.Update(path, shop);
            Assert.Equal(after.ReplaceLineEndings(lineEnd), File.ReadAllText(path));
        }
    }
}

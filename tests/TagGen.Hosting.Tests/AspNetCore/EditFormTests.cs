using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using TagGen.Tests.AspNetCore.Doors;

namespace TagGen.Tests.AspNetCore;

public sealed class EditFormTests
{
    private readonly Booking booking = new() { OtherPlaces = [new() { ZipCode = "1000" }, new() { ZipCode = "1" }] };

    [Theory]
    [InlineData(3, typeof(DataAnnotationsValidator))]
    [InlineData(2, typeof(TaggedValidator))]
    [InlineData(3, typeof(DataAnnotationsValidator), typeof(TaggedValidator))]
    public Task Each_error_is_shown_once_under_its_field(int count, params Type[] validators) => RenderAsync(validators, form =>
    {
        Assert.False(form.Validate());
        Assert.Equal(["guest_name is required"], form.GetValidationMessages(() => booking.GuestName));
        Assert.Single(form.GetValidationMessages(new FieldIdentifier(booking.OtherPlaces[1], nameof(Venue.ZipCode))));
        Assert.Equal(count, form.GetValidationMessages().Count());
    });

    [Fact]
    public Task A_field_is_checked_as_it_changes() => RenderAsync([typeof(TaggedValidator)], form =>
    {
        FieldIdentifier name = form.Field(nameof(Booking.GuestName));
        form.NotifyFieldChanged(name);
        Assert.Equal(["guest_name is required"], form.GetValidationMessages());

        booking.GuestName = "Ada";
        form.NotifyFieldChanged(name);
        Assert.Empty(form.GetValidationMessages());
    });

    private async Task RenderAsync(Type[] validators, Action<EditContext> use)
    {
        await using ServiceProvider services = new ServiceCollection().AddTagGen().BuildServiceProvider();
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var form = new EditContext(booking);
        RenderFragment content = builder =>
        {
            foreach (Type validator in validators)
            {
                builder.OpenComponent(0, validator);
                builder.CloseComponent();
            }
        };
        var parameters = new Dictionary<string, object?> { ["Value"] = form, ["ChildContent"] = content };
        await renderer.Dispatcher.InvokeAsync(async () =>
        {
            await renderer.RenderComponentAsync<CascadingValue<EditContext>>(ParameterView.FromDictionary(parameters));
            use(form);
        });
    }
}

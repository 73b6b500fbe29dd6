from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("lti", "0002_named_states"),
    ]

    operations = [
        migrations.AddField(
            model_name="identity",
            name="email",
            field=models.EmailField(blank=True, max_length=254),
        ),
    ]

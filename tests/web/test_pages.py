import pytest
from lxml import html


def read(client, path, **query):
    return html.fromstring(client.get(path, params=query, headers={"Accept": "text/html"}).text)


def fact(page, label):
    return page.xpath("//dt[starts-with(., $label)]/following-sibling::dd[1]", label=label)[0]


@pytest.mark.parametrize("path", ["/", "/gazetteer", "/files", "/docs"])
def test_a_page_needs_nothing_from_elsewhere(client, path):
    response = client.get(path)
    assert "default-src 'self'" in response.headers["content-security-policy"]
    assets = html.fromstring(response.text).xpath("//link/@href | //@src")
    assert assets
    assert all(url.startswith("/static/") and client.get(url).is_success for url in assets)


def test_a_former_name_leads_to_the_place_and_its_relatives(client):
    town = read(client, "/gazetteer", q="Свердловск")
    assert town.findtext(".//article/h2") == "Екатеринбург, город"
    assert "Свердловск (1924-1991)" in fact(town, "Прежние названия").text
    assert "HFLabs" in fact(town, "Источник").text
    region = html.fromstring(client.get(fact(town, "Входит в").find("a").get("href")).text)
    assert region.findtext(".//article/h2") == "Свердловская область"
    assert "Ирбит" in fact(region, "Города").xpath("a/text()")


@pytest.mark.parametrize("query", ['"><b id="typed">', "?!", "слово " * 40])
def test_a_query_stays_text(client, query):
    page = read(client, "/gazetteer", q=query)
    assert page.find(".//input").value == query.strip()
    assert not page.xpath("//*[@id='typed']")


def test_an_unknown_place_gets_a_page_in_russian(client):
    assert read(client, "/gazetteer", id="no:such").findtext(".//h1") == "Такой страницы нет"


def test_places_as_json(client):
    (place,) = client.get("/api/places", params={"q": "Екатеринбурк", "limit": 1}).json()
    assert place["heading"] == "Екатеринбург, город"
    assert place["within"][0] == "Свердловская область"
    assert client.get("/api/places", params={"q": place["id"]}).json() == [place]


def test_the_docs_cover_every_route(client):
    paths = client.get("/openapi.json").json()["paths"]
    page = read(client, "/docs")
    routes = {f"{method.upper()}{path}" for path in paths for method in paths[path]}
    assert set(page.xpath("//section/@id")) == routes
    assert {"choices", "explanation", "decisions", "threshold"} <= set(page.xpath("//th/*/text()"))

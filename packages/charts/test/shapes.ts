/** A rough polygon from the longitudes and latitudes of its corners, wound as GeoJSON asks. */
function region(name, ...corners) {
  const coordinates = [[...corners, corners[0]]];
  return { type: 'Feature', properties: { name }, geometry: { type: 'Polygon', coordinates } };
}

const collection = (...features) => ({ type: 'FeatureCollection', features });

/** Made-up islands that bear the names of the countries in the sales, and one with none. */
export const countries = collection(
  region('France', [-4, 48], [-1, 44], [3, 42], [7, 44], [8, 49], [2, 51]),
  region('Germany', [8, 49], [7, 44], [13, 45], [15, 51], [12, 54], [7, 53], [2, 51]),
  region('Japan', [19, 44], [24, 45], [28, 50], [27, 54], [22, 50]),
  region('Brazil', [-20, 48], [-15, 42], [-9, 45], [-8, 50], [-15, 53]),
  region('Atlantis', [-7, 53], [-3, 52], [-2, 55], [-6, 56]),
);

/** The parts of two of them, named after their cities. */
export const cities = {
  France: collection(
    region('Paris', [-4, 48], [2, 46], [8, 49], [2, 51]),
    region('Lyon', [-4, 48], [-1, 44], [3, 42], [2, 46]),
    region('Nice', [3, 42], [7, 44], [8, 49], [2, 46]),
  ),
  Japan: collection(
    region('Osaka', [19, 44], [24, 45], [22, 50]),
    region('Tokyo', [24, 45], [28, 50], [27, 54], [22, 50]),
  ),
};

/** Shops on those islands. */
export const shops = [
  { shop: 'North', country: 'France', lon: 2, lat: 49.5, staff: 40 },
  { shop: 'Coast', country: 'France', lon: 5.5, lat: 44.5, staff: 9 },
  { shop: 'East', country: 'Japan', lon: 26, lat: 51, staff: 22 },
  { shop: 'Nowhere', country: 'Japan', lon: null, lat: null, staff: 1 },
];

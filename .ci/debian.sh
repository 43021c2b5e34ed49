# Shared by the set-up scripts: what the tests need from Debian, and how to get it.

QGIS_PACKAGES=(
  qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy python3-pyproj
  python3-shapely python3-matplotlib python3-pytest libopenblas0-pthread fonts-dejavu-core
)

as_root() {
  if [[ $EUID -eq 0 ]]; then "$@"; else sudo "$@"; fi
}

install_packages() {
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *' installed' ]] || missing+=("$package")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  # An unrelated source that cannot be reached must not stop the install.
  as_root apt-get update -qq || true
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# make_environment FOLDER REQUIREMENTS [venv options]; kept until the requirements change.
make_environment() {
  cmp -s "$2" "$1/requirements.txt" && return 0
  /usr/bin/python3 -m venv --clear "${@:3}" "$1"
  "$1/bin/pip" install --quiet -r "$2"
  cp "$2" "$1/requirements.txt"
}

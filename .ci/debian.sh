# Shared by the set-up scripts: what the tests need from Debian, and how to get it.

QGIS_PACKAGES=(
  qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy python3-pyproj
  python3-shapely python3-matplotlib python3-pytest python3-pytest-xdist libopenblas0-pthread
  fonts-dejavu-core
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

# Prints the address of the Debian mirror that this machine's apt uses.
debian_mirror() {
  local mirror codename
  codename=$(source /etc/os-release && echo "$VERSION_CODENAME")
  as_root apt-get update -qq >&2 || true
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' "Codename: $codename" | sed -n 1p)
  if [[ $mirror == mirror+file:* ]]; then
    mirror=$(awk '/^http/ {print $1; exit}' "${mirror#mirror+file:}")
  fi
  echo "$mirror"
}

# make_chroot FOLDER SUITE PACKAGE...; kept until the packages change. DEBIAN_MIRROR names another mirror.
make_chroot() {
  local root=$1 suite=$2 packages=("${@:3}")
  [[ $(cat "$root/packages" 2>/dev/null) != "${packages[*]}" ]] || return 0
  install_packages debootstrap debian-archive-keyring
  if [[ ! -e $root/bootstrapped ]]; then
    as_root debootstrap --variant=minbase "$suite" "$root" "${DEBIAN_MIRROR:-$(debian_mirror)}"
    as_root touch "$root/bootstrapped"
  fi
  # The host's proxy and date settings for apt hold inside too.
  apt-config dump | { grep -E '^Acquire::(https?::Proxy|Check-)' || true; } \
    | as_root tee "$root/etc/apt/apt.conf.d/99host" >/dev/null
  as_root chroot "$root" apt-get update -qq
  as_root chroot "$root" env DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8 \
    apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
  as_root chroot "$root" apt-get clean
  echo "${packages[*]}" | as_root tee "$root/packages" >/dev/null
}

# run_in_chroot FOLDER [NAME=VALUE...] COMMAND...; in a copy of the checkout, so that nothing needs mounting.
run_in_chroot() (
  root=$1
  copy=$(as_root chroot "$root" mktemp -d)
  trap 'as_root rm -rf "$root$copy"' EXIT
  tar -c --exclude=./build --exclude=./dist --exclude=./.git --exclude='.*_cache' --exclude=__pycache__ . \
    | as_root tar -x -C "$root$copy"
  # Old OpenBLAS builds are wrong on some new processors; the host's setting against that holds inside too.
  mapfile -t blas < <(env | grep '^OPENBLAS_' || true)
  as_root chroot "$root" env -i -C "$copy" PATH=/usr/bin:/bin HOME="$copy" LC_ALL=C.UTF-8 "${blas[@]}" "${@:2}"
)

# unpack_wheels FOLDER REQUIREMENTS PYTHON_VERSION PLATFORM...; for another Python than the host's.
# pip would judge the wheels' own requirements by the host, so the file must list them all.
unpack_wheels() {
  local folder=$1 requirements=$2 version=$3 platforms=("${@:4}")
  cmp -s "$requirements" "$folder/requirements.txt" && return 0
  install_packages python3-pip ca-certificates
  rm -rf "$folder"
  PIP_ROOT_USER_ACTION=ignore /usr/bin/python3 -m pip install --quiet --no-deps --no-compile --only-binary :all: \
    --python-version "$version" "${platforms[@]/#/--platform=}" --target "$folder" -r "$requirements"
  cp "$requirements" "$folder/requirements.txt"
}

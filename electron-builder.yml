appId: app.searchlight.planner
productName: Searchlight
artifactName: searchlight-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: assets/icons
icon: assets/icons/icon.png

# Everything is bundled, so the archive needs no packages.
files:
  - dist/electron/**
  - dist/renderer/**
  - '!node_modules/**'
npmRebuild: false
publish: null

# DXF is left to the user's CAD program.
fileAssociations:
  - ext: searchlight
    name: Searchlight project
    description: Searchlight project
    mimeType: application/x-searchlight
    role: Editor

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Flipping a fuse breaks the signature, and Apple silicon runs nothing unsigned.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  # File associations need an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.graphics-design
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  target: [AppImage, deb]
  # The deb links this name into /usr/bin, where `searchlight` would hide the command line.
  executableName: searchlight-desktop
  category: Graphics
  maintainer: Searchlight
# The default runtime needs FUSE 2, which current distributions lack, and switches the sandbox off.
toolsets:
  appimage: 1.0.3
# A deb must name a home page. The release workflow puts the repository's in its place.
extraMetadata:
  homepage: https://searchlight.invalid
